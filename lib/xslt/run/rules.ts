// Finds the template for a node. https://www.w3.org/TR/xslt-10/#rules
import { stringValueOf } from '../../model/children.js';
import { Kind, type Place } from '../../model/place.js';
import { Navigator, Reading } from '../../model/reading.js';
import { localPartOf } from '../../syntax/names.js';
import type { PathPattern } from '../compile/patterns.js';
import type { TopElement } from '../sheet/modules.js';
import { childAfter } from './copy.js';
import type { Action, PassedSlots, Routine, SheetRun } from './run.js';

/** A template, with one alternative of its pattern. */
export interface TemplateRule {
  readonly pattern: PathPattern;
  readonly priority: number;
  readonly routine: Routine;
  readonly source: TopElement;
  readonly mode: TemplateMode;
}

/** The rules for one kind of node, best first. */
interface RuleIndex {
  readonly byName: Map<string, TemplateRule[]>;
  /** For a name that no pattern has. These are in each list of `byName` too. */
  readonly others: TemplateRule[];
}

/** The templates of one mode. */
export class TemplateMode {
  readonly #run: SheetRun;
  readonly #rules: TemplateRule[] = [];
  readonly #indexes: (RuleIndex | undefined)[] = [];
  readonly #withoutParameters: Action;
  /** The outlines of HTML that the patterns name. With `match="body"`, an implied body is a child. */
  #navigator = new Navigator(Reading.Written, false);

  constructor(run: SheetRun) {
    this.#run = run;
    this.#withoutParameters = this.dispatcher(undefined);
  }

  /** Of two rules with one precedence and one priority, the one that is added later wins. */
  add(rule: TemplateRule): void {
    this.#rules.push(rule);
    this.#navigator = new Navigator(this.#navigator.reading | rule.pattern.reading, false);
  }

  /** The step of a loop that runs the best template for each node. */
  dispatcher(passed: PassedSlots | undefined): Action {
    const run = this.#run;
    const dispatch: Action = () => {
      const { frame } = run;
      if (frame.position === frame.size) return run.leave();
      const node = (frame.node = frame.nodes[frame.position++]);
      const caller = frame.caller!;
      frame.depth = caller.depth + 1;
      for (const rule of this.#candidatesFor(node)) {
        if (!rule.pattern.matches(node)) continue;
        frame.rule = rule;
        return run.begin(rule.routine, caller.variables, passed);
      }
      // As in libxslt and in XSLT 2.0, a built-in template hands its parameters on.
      frame.variables = caller.variables;
      return this.#applyBuiltIn(node, dispatch, dispatch);
    };
    return dispatch;
  }

  /** `xsl:apply-imports`, in a template of this module. */
  applyImports({ precedence, lowestImported }: TopElement, next: Action): Action {
    const run = this.#run;
    const { node } = run.frame;
    const rule = this.#candidatesFor(node).find(({ source, pattern }) => {
      const isImported = source.precedence < precedence && source.precedence >= lowestImported;
      return isImported && pattern.matches(node);
    });
    if (rule === undefined) return this.#applyBuiltIn(node, this.#withoutParameters, next);
    const start = run.call(rule.routine, undefined, next);
    run.frame.rule = rule;
    return start;
  }

  /** What `xsl:apply-templates` selects by default. */
  childrenOf(parent: Place): Place[] {
    const children: Place[] = [];
    const navigator = this.#navigator;
    if (navigator.reading === Reading.Written || parent.group !== undefined) {
      for (let child = childAfter(parent); child; child = childAfter(parent, child))
        children.push(child);
    } else {
      for (let child = navigator.child(parent, 1); child; child = navigator.sibling(child, 1))
        children.push(child);
    }
    return children;
  }

  /** https://www.w3.org/TR/xslt-10/#built-in-rule */
  #applyBuiltIn(node: Place, dispatch: Action, next: Action): Action {
    const run = this.#run;
    if (node.kind === Kind.Text) run.output.text(stringValueOf(node), node);
    else if (node.kind === Kind.Attribute) run.output.text(node.value!);
    else return run.loop(this.childrenOf(node), dispatch, next);
    return next;
  }

  #candidatesFor(node: Place): readonly TemplateRule[] {
    const { kind } = node;
    const { byName, others } = (this.#indexes[kind] ??= this.#indexFor(kind));
    if (byName.size === 0) return others;
    const name = kind === Kind.Element ? node.element.startTag.context.name : node.name;
    return byName.get(name) ?? byName.get(localPartOf(name)) ?? others;
  }

  #indexFor(kind: Kind): RuleIndex {
    const byName = new Map<string, TemplateRule[]>();
    const others: TemplateRule[] = [];
    const rules = this.#rules.filter(({ pattern }) => pattern.kinds.includes(kind)).reverse();
    rules.sort((a, b) => b.source.precedence - a.source.precedence || b.priority - a.priority);
    for (const rule of rules) {
      const { name } = rule.pattern;
      if (name === undefined) for (const list of [others, ...byName.values()]) list.push(rule);
      else if (byName.has(name)) byName.get(name)!.push(rule);
      else byName.set(name, [...others, rule]);
    }
    return { byName, others };
  }
}
