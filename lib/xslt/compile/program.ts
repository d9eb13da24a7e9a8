// A whole stylesheet, compiled to closures.
import type { DecimalFormat } from '../../datatypes/format-number.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import { dynamic, type AnyValue, type Compiled } from '../../xpath/evaluator/compiled.js';
import { wordsOf } from '../../xpath/functions/strings.js';
import { SheetKey } from '../functions/keys.js';
import { FunctionLibrary } from '../functions/library.js';
import { TemplateMode } from '../run/rules.js';
import { execute, SheetRun, type Instruction, type Routine } from '../run/run.js';
import type { SheetModules, TopElement } from '../sheet/modules.js';
import { decimalFormatsOf } from '../sheet/settings.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { ATTRIBUTES, EXSLT_FUNCTIONS } from '../sheet/vocabulary.js';
import { locatedError } from '../xslt-error.js';
import * as construction from './construction.js';
import { assignment, bodyOf, inSequence } from './content.js';
import * as control from './control.js';
import { scopeIn, type VariableScope } from './expressions.js';
import { numbering } from './number.js';
import { patternsOf } from './patterns.js';

type InstructionCompiler = (at: SheetElement, scope: VariableScope) => Instruction;

const COMPILERS = new Map<string, InstructionCompiler>([
  ['apply-imports', control.applyImports],
  ['apply-templates', control.applyTemplates],
  ['attribute', construction.attribute],
  ['call-template', control.callTemplate],
  ['choose', control.choose],
  ['comment', construction.comment],
  ['copy', construction.copy],
  ['copy-of', construction.copyOf],
  ['element', construction.element],
  ['fallback', () => inSequence([])],
  ['for-each', control.forEach],
  ['if', control.conditional],
  ['message', control.message],
  ['number', numbering],
  ['processing-instruction', construction.processingInstruction],
  ['text', construction.text],
  ['value-of', construction.text],
]);

/** Stands for the value of a global variable while that is being computed. */
const UNFINISHED = Symbol('unfinished');

export class SheetProgram {
  readonly run = new SheetRun();
  /** Whether its steps follow HTML's outline. A stylesheet is compiled for each kind of source. */
  readonly isHtml: boolean;
  /** Applies the templates to the root. */
  readonly main: Routine;
  readonly globals = new Map<string, Compiled>();
  readonly templates = new Map<string, Routine>();
  readonly functions: FunctionLibrary = new FunctionLibrary(this);
  /** Each set has its definitions in order, so that the attributes of a later one win. */
  readonly attributeSets = new Map<string, Routine[]>();
  readonly keys = new Map<string, SheetKey>();
  readonly aliases = new Map<string, { readonly prefix: string; readonly uri: string }>();
  readonly decimalFormats: ReadonlyMap<string, DecimalFormat>;
  readonly #modes = new Map<string, TemplateMode>();
  /** The precedence of each name that may be declared only once at a precedence. */
  readonly #declared = new Map<string, number>();
  readonly #namespaces = new Map<object, Map<NamespaceScope, NamespaceScope>>();

  constructor({ root, elements }: SheetModules, isHtml: boolean) {
    const { run } = this;
    this.isHtml = isHtml;
    this.decimalFormats = decimalFormatsOf(elements);
    checkAttributeSets(elements);
    // Every name is known before any content is compiled, as that may refer to what comes later.
    const definitions = elements.map((top) => this.#declare(top));
    definitions.forEach((define, index) => {
      try {
        define?.();
      } catch (error) {
        throw locatedError(elements[index].at, error, 'invalid-stylesheet');
      }
    });
    const dispatch = this.#modeNamed('').dispatcher(undefined);
    this.main = { slotCount: 0, start: () => run.loop([run.frame.node], dispatch, run.end) };
    run.site = root;
  }

  newRoutine(): Routine {
    return { start: this.run.end, slotCount: 0 };
  }

  instructionOf(at: SheetElement, scope: VariableScope): Instruction {
    const { nodeName, localName, namespaceURI } = at.element;
    if (at.name === undefined) {
      if (namespaceURI === EXSLT_FUNCTIONS && localName === 'result') {
        return control.functionResult(at, scope);
      }
      const isExtension = at.extensions.includes(namespaceURI ?? '');
      return (isExtension ? control.fallback : construction.literalElement)(at, scope);
    }
    const compile = COMPILERS.get(at.name);
    if (compile !== undefined) return compile(at, scope);
    if (at.laterVersion !== undefined) return control.fallback(at, scope);
    if (ATTRIBUTES.has(at.name)) throw at.error(`${nodeName} cannot stand here`);
    throw at.error(`XSLT 1.0 has no element ${nodeName}`, 'unknown-instruction');
  }

  /** The mode that an element's `mode` attribute names. */
  modeOf(at: SheetElement): TemplateMode {
    const mode = at.optional('mode');
    return this.#modeNamed(mode === undefined ? '' : at.expand(mode));
  }

  /** The namespaces that a literal element declares. Elements that have the same ones get one object. */
  namespacesOf({ scope, excluded }: SheetElement): NamespaceScope {
    const known = this.#namespaces.get(excluded) ?? new Map<NamespaceScope, NamespaceScope>();
    if (!known.has(scope)) {
      let result = NamespaceScope.INITIAL;
      for (const [prefix, uri] of scope.entries()) {
        if (!excluded.includes(uri) && !this.aliases.has(uri)) result = result.bind(prefix, uri);
      }
      this.#namespaces.set(excluded, known.set(scope, result));
    }
    return known.get(scope)!;
  }

  #modeNamed(name: string): TemplateMode {
    if (!this.#modes.has(name)) this.#modes.set(name, new TemplateMode(this.run));
    return this.#modes.get(name)!;
  }

  /** Makes a name known, and gives what compiles the element's content. */
  #declare(top: TopElement): (() => void) | undefined {
    const { at } = top;
    if (top.isSimplified || at.name === 'template') return this.#template(top);
    switch (at.name) {
      case 'param':
      case 'variable':
        return this.#global(top);
      case 'attribute-set':
        return this.#attributeSet(at);
      case 'key': {
        const name = at.expand(at.required('name'));
        if (!this.keys.has(name)) this.keys.set(name, new SheetKey(this));
        return () => this.keys.get(name)!.define(at);
      }
      case 'namespace-alias': {
        const [from, to] = ['stylesheet-prefix', 'result-prefix'].map((name) =>
          at.required(name).trim(),
        );
        const alias = { prefix: to === '#default' ? '' : to, uri: at.namespaceOfPrefix(to) };
        this.aliases.set(at.namespaceOfPrefix(from), alias);
        return undefined;
      }
      default: {
        const { namespaceURI, localName } = at.element;
        const isFunction = namespaceURI === EXSLT_FUNCTIONS && localName === 'function';
        return isFunction ? this.#function(top) : undefined;
      }
    }
  }

  #uniqueName({ at, precedence }: TopElement, kind: string): string {
    const written = at.required('name');
    const name = at.expand(written);
    if (this.#declared.get(`${kind} ${name}`) === precedence) {
      throw at.error(`the ${kind} ${written} is declared twice`);
    }
    this.#declared.set(`${kind} ${name}`, precedence);
    return name;
  }

  #template(source: TopElement): () => void {
    const { at, isSimplified } = source;
    const routine = this.newRoutine();
    const scope = scopeIn(this, routine);
    const isNamed = !isSimplified && at.optional('name') !== undefined;
    if (isNamed) this.templates.set(this.#uniqueName(source, 'template'), routine);
    return () => {
      const body = isSimplified ? this.instructionOf(at, scope) : bodyOf(at, scope);
      routine.start = body(this.run.end);
      if (isNamed && at.optional('match') === undefined) return;
      const mode = isSimplified ? this.#modeNamed('') : this.modeOf(at);
      const priority = isSimplified ? undefined : priorityOf(at);
      for (const pattern of patternsOf(isSimplified ? '/' : at.required('match'), at, scope)) {
        mode.add({ pattern, priority: priority ?? pattern.priority, routine, source, mode });
      }
    };
  }

  /** A global variable is computed when it is first read. */
  #global(top: TopElement): () => void {
    const { run } = this;
    const { at } = top;
    const name = this.#uniqueName(top, 'variable');
    const routine = this.newRoutine();
    const compute = (): AnyValue => {
      const { parameters, documents } = run.settings;
      if (at.name === 'param' && parameters.has(name)) return parameters.get(name)!;
      run.memory.set(routine, UNFINISHED);
      return run.aside(documents.root, (frame) => {
        execute(run.begin(routine, [], undefined));
        return frame.variables[0] as AnyValue;
      });
    };
    const get = (): AnyValue => {
      const value = run.remember<AnyValue | typeof UNFINISHED>(routine, compute);
      if (value !== UNFINISHED) return value;
      throw at.error(
        `the value of $${at.required('name')} depends on itself`,
        'circular-definition',
      );
    };
    this.globals.set(name, dynamic(get, true));
    return () => {
      const [assign] = assignment(at, routine.slotCount++, scopeIn(this, routine));
      routine.start = assign(run.end);
    };
  }

  #attributeSet(at: SheetElement): () => void {
    const name = at.expand(at.required('name'));
    const routine = this.newRoutine();
    const scope = scopeIn(this, routine);
    this.attributeSets.set(name, [...(this.attributeSets.get(name) ?? []), routine]);
    return () => {
      const used = construction.attributeSets(at, at.optional('use-attribute-sets'), scope);
      const own = at.only('attribute').map((child) => construction.attribute(child, scope));
      routine.start = inSequence([used, ...own])(this.run.end);
    };
  }

  /** https://exslt.github.io/func/elements/function/ */
  #function(top: TopElement): () => void {
    const { at } = top;
    const name = this.#uniqueName(top, 'function');
    if (!name.startsWith('{')) throw at.error('the name of a function needs a prefix');
    const routine = { ...this.newRoutine(), slotCount: 1 };
    const parameters = at.splitAfter('param')[0].map((each) => each.expand(each.required('name')));
    this.functions.defined.set(name, { routine, parameters });
    return () => {
      // Its last action is not `end` itself, so that no call takes over the frame that holds the result.
      const body = bodyOf(at, { ...scopeIn(this, routine), isFunction: true });
      routine.start = body(() => this.run.end);
    };
  }
}

function priorityOf(at: SheetElement): number | undefined {
  const written = at.optional('priority');
  if (written === undefined) return undefined;
  if (written.trim() !== '' && Number.isFinite(Number(written))) return Number(written);
  throw at.error(`the priority "${written}" is not a number`);
}

/** Refuses an attribute set that uses itself, directly or through others. */
function checkAttributeSets(elements: readonly TopElement[]): void {
  const sets = elements.map(({ at }) => at).filter(({ name }) => name === 'attribute-set');
  const uses = new Map<string, string[]>();
  for (const at of sets) {
    const name = at.expand(at.required('name'));
    const used = wordsOf(at.optional('use-attribute-sets')).map((each) => at.expand(each));
    uses.set(name, used.concat(uses.get(name) ?? []));
    const reached = new Set(used);
    for (const each of reached) for (const next of uses.get(each) ?? []) reached.add(next);
    if (!reached.has(name)) continue;
    throw at.error(`the attribute set ${at.required('name')} uses itself`, 'circular-definition');
  }
}
