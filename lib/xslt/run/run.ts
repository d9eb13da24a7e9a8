// Templates run on a stack of their own. Each instruction is a closure that does its work and returns
// the next one, so that neither a deep document nor a deep recursion uses JavaScript's stack.
import type { Place } from '../../model/place.js';
import { EMPTY, Evaluation, type AnyValue } from '../../xpath/evaluator/compiled.js';
import type { ResultOutput } from '../output/result-output.js';
import { errorAt, type ErrorSite } from '../xslt-error.js';
import type { Documents } from './documents.js';
import type { TemplateRule } from './rules.js';

/** Does one piece of work, and gives the next. */
export type Action = () => Action | undefined;

/** A compiled instruction. It makes its action once it is told what comes after it. */
export type Instruction = (next: Action) => Action;

/** A template, a function, an attribute set or a global variable: whatever has variables of its own. */
export interface Routine {
  start: Action;
  slotCount: number;
}

/** The slot in which a caller has put each parameter, by its name. */
export type PassedSlots = ReadonlyMap<string, number>;

/** What the caller gives for one transformation. */
export interface RunSettings {
  readonly documents: Documents;
  readonly parameters: ReadonlyMap<string, AnyValue>;
  readonly functions: ReadonlyMap<string, (values: AnyValue[]) => AnyValue>;
  readonly onMessage: ((text: string) => void) | undefined;
  readonly keepsSpelling: boolean;
  readonly maxDepth: number;
}

/** One call of a routine, or one loop over a list of nodes. */
export class CallFrame {
  readonly caller: CallFrame | undefined;
  /** What the caller goes on with. */
  readonly next: Action | undefined;
  /** What follows the end of a routine: the next node of the list, or leaving the frame. */
  readonly resume: Action;
  /** The current node, with its position in the current list. */
  node: Place;
  position = 1;
  size = 1;
  nodes: readonly Place[] = EMPTY;
  rule: TemplateRule | undefined = undefined;
  variables: unknown[];
  /** The caller's variables, among which are the parameters. */
  given: readonly unknown[] = EMPTY;
  passed: PassedSlots | undefined = undefined;
  depth: number;

  constructor(caller: CallFrame | undefined, node: Place, resume: Action, next?: Action) {
    this.caller = caller;
    this.next = next;
    this.resume = resume;
    this.node = node;
    this.variables = caller?.variables ?? [];
    this.depth = caller === undefined ? 0 : caller.depth + 1;
  }
}

/** The state of a transformation, which all the closures of one compiled stylesheet share. */
export class SheetRun {
  readonly evaluation = new Evaluation();
  settings!: RunSettings;
  frame!: CallFrame;
  output!: ResultOutput;
  /** The element that is being run, for an error. */
  site!: ErrorSite;
  /** What lasts for the whole transformation: global variables, keys, and what XPath remembers. */
  memory!: Map<object, unknown>;

  /** The last action of every routine. */
  readonly end: Action = () => this.frame.resume;

  /** Goes back to the caller. */
  readonly leave: Action = () => {
    const { caller, next } = this.frame;
    this.frame = caller!;
    return next;
  };

  /** Runs a routine on the root of the source. Nothing of that is kept afterwards. */
  transform(routine: Routine, settings: RunSettings, output: ResultOutput): void {
    this.settings = settings;
    this.output = output;
    this.memory = new Map();
    this.frame = new CallFrame(undefined, settings.documents.root, this.leave);
    try {
      execute(this.call(routine, undefined, undefined));
    } finally {
      this.settings = this.output = this.frame = this.memory = undefined as never;
      this.evaluation.reset();
    }
  }

  /** Starts a loop in which `step` is to run before each node. */
  loop(nodes: readonly Place[], step: Action, next: Action): Action {
    if (nodes.length === 0) return next;
    const frame = this.#enter(nodes[0], step, next);
    frame.nodes = nodes;
    frame.position = 0;
    frame.size = nodes.length;
    return step;
  }

  /** Starts a routine for the current node. A call that comes last takes over its caller's frame. */
  call(routine: Routine, passed: PassedSlots | undefined, next: Action | undefined): Action {
    const caller = this.frame;
    if (next === this.end) {
      this.#checkDepth(++caller.depth);
    } else {
      const frame = this.#enter(caller.node, this.leave, next);
      frame.position = caller.position;
      frame.size = caller.size;
      frame.rule = caller.rule;
    }
    return this.begin(routine, caller.variables, passed);
  }

  /** Starts a routine in the present frame. */
  begin(routine: Routine, given: readonly unknown[], passed: PassedSlots | undefined): Action {
    const { frame } = this;
    frame.given = given;
    frame.passed = passed;
    if (routine.slotCount > 0) frame.variables = new Array<unknown>(routine.slotCount);
    return routine.start;
  }

  /** Does some work with another current node, even in the middle of an expression. */
  aside<T>(node: Place, work: (frame: CallFrame) => T): T {
    const { evaluation, frame, output, site } = this;
    const { position, size, memory } = evaluation;
    const result = work(this.#enter(node, this.leave, undefined));
    this.frame = frame;
    this.output = output;
    this.site = site;
    evaluation.position = position;
    evaluation.size = size;
    evaluation.memory = memory;
    return result;
  }

  /** What `make` gave for this key earlier in the transformation, or gives now. */
  remember<T>(key: object, make: () => T): T {
    let value = this.memory.get(key) as T | undefined;
    if (value === undefined) this.memory.set(key, (value = make()));
    return value;
  }

  #enter(node: Place, resume: Action, next: Action | undefined): CallFrame {
    const frame = new CallFrame(this.frame, node, resume, next);
    this.#checkDepth(frame.depth);
    return (this.frame = frame);
  }

  #checkDepth(depth: number): void {
    const { maxDepth } = this.settings;
    if (depth <= maxDepth) return;
    const reason = `templates are called more than ${maxDepth} deep; if the recursion does end, raise maxDepth`;
    throw errorAt(this.site, 'recursion-limit', reason);
  }
}

/** Runs actions until a frame that has nothing to go on with is left. */
export function execute(first: Action): void {
  for (let action: Action | undefined = first; action !== undefined;) action = action();
}
