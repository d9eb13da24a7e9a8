import { boolean, dynamic, type AnyValue } from '../../xpath/evaluator/compiled.js';
import { define, type Definition } from '../../xpath/evaluator/core-functions.js';
import { toString, VERSION_1 } from '../../xpath/evaluator/version-1.js';
import type { Expression } from '../../xpath/grammar/expression.js';
import { anyValueOf } from '../compile/expressions.js';
import type { SheetProgram } from '../compile/program.js';
import { ResultFragment } from '../output/result-fragment.js';
import { execute, type Routine } from '../run/run.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { EXSLT, VOLATILE } from './exslt.js';
import { XSLT_FUNCTIONS } from './xslt-functions.js';

/** A function that the stylesheet defines with `func:function`. Its result is in its first slot. */
interface SheetFunction {
  readonly routine: Routine;
  readonly parameters: readonly string[];
}

const CONTEXT: Expression = { kind: 'context' };
const POSITION: Expression = { kind: 'call', name: 'position', operands: [] };

/** Finds the function that an expression calls: XSLT's own, the stylesheet's, EXSLT's or the caller's. */
export class FunctionLibrary {
  /** The stylesheet's own functions, by their names as `{uri}local`. */
  readonly defined = new Map<string, SheetFunction>();
  readonly #program: SheetProgram;

  constructor(program: SheetProgram) {
    this.#program = program;
  }

  /** It gives `undefined` for a function of XPath itself. */
  named(written: string, at: SheetElement): Definition | undefined {
    const name = at.expand(written);
    if (name === 'function-available') return this.#functionAvailable(at);
    const own = this.defined.get(name);
    if (own !== undefined) return this.#sheetFunction(own, written, at);
    if (this.#isCallers(name)) return this.#callersFunction(name, written, at);
    return (XSLT_FUNCTIONS.get(name) ?? EXSLT.get(name))?.(this.#program, at);
  }

  /** Whether a function can give two results for the same focus and arguments. */
  isVolatile(name: string): boolean {
    return name === 'current' || VOLATILE.test(name) || this.#isCallers(name);
  }

  /**
   * The evaluator computes a call only once if none of its operands reads the focus. So a function
   * that may read the focus by itself, or that must run each time, gets operands which say so.
   */
  hiddenOperandsOf(name: string): Expression[] {
    if (this.defined.has(name)) return [CONTEXT, POSITION];
    return this.#isCallers(name) ? [CONTEXT] : [];
  }

  #isCallers(name: string): boolean {
    return name.startsWith('{') && !this.defined.has(name) && !EXSLT.has(name);
  }

  #functionAvailable(at: SheetElement): Definition {
    const { run } = this.#program;
    return define(1, 1, ([value]) => {
      const get = toString(value);
      return boolean((focus) => {
        const written = get(focus);
        const name = at.expand(written);
        const { functions } = run.settings;
        if (this.#isCallers(name)) return functions.has(name) || functions.has(written);
        return Object.hasOwn(VERSION_1.functions, name) || this.named(written, at) !== undefined;
      });
    });
  }

  #sheetFunction(
    { routine, parameters }: SheetFunction,
    written: string,
    at: SheetElement,
  ): Definition {
    const { run } = this.#program;
    return define(0, Infinity, (operands) => {
      const getters = operands.slice(0, -2).map(anyValueOf);
      if (getters.length > parameters.length) {
        const reason = `${written}() has ${parameters.length} parameters, but got ${getters.length}`;
        throw at.error(reason, 'invalid-expression');
      }
      const passed = new Map(getters.map((_, index) => [parameters[index], index]));
      return dynamic((focus) => {
        const values = getters.map((get) => get(focus));
        return run.aside(focus, (frame) => {
          const output = (run.output = new ResultFragment(run));
          frame.position = run.evaluation.position;
          frame.size = run.evaluation.size;
          execute(run.begin(routine, values, passed));
          if (output.isEmpty) return (frame.variables[0] as AnyValue | undefined) ?? '';
          throw at.error(`${written}() makes nodes outside its func:result`);
        });
      });
    });
  }

  #callersFunction(name: string, written: string, at: SheetElement): Definition {
    const { run } = this.#program;
    return define(0, Infinity, (operands) => {
      const getters = operands.slice(0, -1).map(anyValueOf);
      return dynamic((focus) => {
        const { functions } = run.settings;
        const call = functions.get(name) ?? functions.get(written);
        if (call !== undefined) return call(getters.map((get) => get(focus)));
        const reason = `there is no function ${written}(); the functions option can give it as '${name}'`;
        throw at.error(reason, 'unknown-function');
      });
    });
  }
}
