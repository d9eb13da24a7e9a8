// The instructions that decide what runs next.
import type { Place } from '../../model/place.js';
import type { Action, Instruction, PassedSlots } from '../run/run.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { assignment, contentOf, inSequence, simple, withTextOf } from './content.js';
import { selectionOf, testOf, type VariableScope } from './expressions.js';
import { sorted } from './sort.js';

/** Puts each `xsl:with-param` into a slot of the caller, where the template will look for it. */
function parametersOf(
  children: readonly SheetElement[],
  scope: VariableScope,
): [assign: Instruction, passed: PassedSlots | undefined] {
  const passed = new Map<string, number>();
  const assignments = children
    .filter(({ name }) => name === 'with-param')
    .map((at) => {
      const slot = scope.routine.slotCount++;
      passed.set(at.expand(at.required('name')), slot);
      return assignment(at, slot, scope)[0];
    });
  return [inSequence(assignments), passed.size === 0 ? undefined : passed];
}

export function applyTemplates(at: SheetElement, scope: VariableScope): Instruction {
  const { program } = scope;
  const { run } = program;
  const children = at.only('sort', 'with-param');
  const mode = program.modeOf(at);
  const [assign, passed] = parametersOf(children, scope);
  const ownChildren = (): readonly Place[] => mode.childrenOf(run.frame.node);
  const select = sorted(
    at.optional('select') === undefined ? ownChildren : selectionOf(at, scope),
    children.filter(({ name }) => name === 'sort'),
    scope,
  );
  const dispatch = mode.dispatcher(passed);
  return (next) =>
    assign(() => {
      run.site = at;
      return run.loop(select(), dispatch, next);
    });
}

export function applyImports(at: SheetElement, { program: { run } }: VariableScope): Instruction {
  at.only();
  return (next) => () => {
    const { rule } = run.frame;
    run.site = at;
    if (rule !== undefined) return rule.mode.applyImports(rule.source, next);
    throw at.error(
      'xsl:apply-imports needs a template that matched, and no xsl:for-each around it',
    );
  };
}

export function callTemplate(at: SheetElement, scope: VariableScope): Instruction {
  const { run, templates } = scope.program;
  const name = at.required('name');
  const template = templates.get(at.expand(name));
  const [assign, passed] = parametersOf(at.only('with-param'), scope);
  return (next) =>
    assign(() => {
      // Libraries of templates call some that only the stylesheets which import them have.
      if (template === undefined)
        throw at.error(`no template is named ${name}`, 'unknown-template');
      run.site = at;
      return run.call(template, passed, next);
    });
}

export function forEach(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const [keys, rest] = at.splitAfter('sort');
  const select = sorted(selectionOf(at, scope), keys, scope);
  const content = contentOf(rest, scope);
  return (next) => {
    const step: Action = () => {
      const { frame } = run;
      if (frame.position === frame.size) return run.leave();
      frame.node = frame.nodes[frame.position++];
      return body;
    };
    const body = content(step);
    return () => run.loop(select(), step, next);
  };
}

/** `xsl:if` or `xsl:when`. The second action follows if the test fails. */
function branch(at: SheetElement, scope: VariableScope): (next: Action, other: Action) => Action {
  const test = testOf(at, scope);
  const content = contentOf(at.children, scope);
  return (next, other) => {
    const body = content(next);
    return () => (test() ? body : other);
  };
}

export function conditional(at: SheetElement, scope: VariableScope): Instruction {
  const link = branch(at, scope);
  return (next) => link(next, next);
}

export function choose(at: SheetElement, scope: VariableScope): Instruction {
  const whens = at.only('when', 'otherwise');
  const otherwise = whens.at(-1)?.name === 'otherwise' ? whens.pop()!.children : [];
  if (whens.length === 0 || whens.some(({ name }) => name !== 'when')) {
    throw at.error(
      'xsl:choose takes one or more xsl:when, and after them one xsl:otherwise at most',
    );
  }
  const branches = whens.map((when) => branch(when, scope));
  const last = contentOf(otherwise, scope);
  return (next) => branches.reduceRight((other, link) => link(next, other), last(next));
}

export function message(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const terminates = at.isYes('terminate');
  return withTextOf(at, scope, (text) => {
    run.settings.onMessage?.(text);
    if (!terminates) return;
    throw at.error(`the stylesheet stopped: ${text.replace(/\s+/g, ' ').trim()}`, 'terminated');
  });
}

/** `func:result` https://exslt.github.io/func/elements/result/ */
export function functionResult(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  if (!scope.isFunction) throw at.error(`${at.element.nodeName} can stand only in a function`);
  const check = simple(() => {
    if (run.frame.variables[0] !== undefined) throw at.error('the function has a result already');
  });
  return inSequence([check, assignment(at, 0, { ...scope, isFunction: false })[0]]);
}

/** An instruction that XSLT 1.0 lacks is a mistake only if it runs. https://www.w3.org/TR/xslt-10/#fallback */
export function fallback(at: SheetElement, scope: VariableScope): Instruction {
  const fallbacks = at.children.flatMap((child) =>
    typeof child !== 'string' && child.name === 'fallback' ? contentOf(child.children, scope) : [],
  );
  if (fallbacks.length > 0) return inSequence(fallbacks);
  const { nodeName, localName } = at.element;
  const why = /^(?:result-)?document$/.test(localName) ? ', as no files are written' : '';
  return () => () => {
    throw at.error(`the instruction ${nodeName} is not available${why}`, 'unknown-instruction');
  };
}
