// From the text of a selector to functions. The terms are those of
// https://www.w3.org/TR/selectors-4/#structure: `a.b > c, d` is a list of two complex selectors, and
// `a.b` is a compound.
import { parse, SelectorType, type PseudoSelector, type Selector } from 'css-what';
import { kindOf } from '../errors/kind-of.js';
import { detach, intern } from '../syntax/strings.js';
import { Reading } from '../model/reading.js';
import type { Subject, Test } from './subject.js';
import {
  anyChild,
  anyDescendant,
  anySteps,
  asChild,
  asParent,
  isNth,
  oneStep,
  toNext,
  toParent,
  toPrevious,
} from './relations.js';
import {
  attributeTest,
  checkSelector,
  isInAnyNamespace,
  libraryTest,
  type AttributeTest,
  type Dialect,
} from './simple-selectors.js';
import { isStateSelector, stateTest } from './states.js';
import {
  isOnlyScope,
  reachOf,
  stepsOf,
  readingOf,
  requiredChildOf,
  type Reach,
  type SelectorStep,
} from './steps.js';

/** A compound in three parts, so that most elements are ruled out before they get a Subject. */
interface Compound {
  readonly name: string | undefined;
  readonly attributes: AttributeTest | undefined;
  readonly context: Test | undefined;
}

/**
 * One selector of a list. The fields describe its last compound, and `context` tests everything
 * before that compound.
 */
export interface ComplexSelector extends Compound {
  readonly test: Test;
  readonly reading: Reading;
  readonly reach: Reach;
  /** Whether the selector starts with a combinator, as `> a` does. */
  readonly isRelative: boolean;
  /** The names that a match's written parent and one of its children must have, as in `ul > li:has(> a)`. */
  readonly parentName: string | undefined;
  readonly childName: string | undefined;
}

const CACHE_SIZE = 500;
const cache = new Map<string, (readonly ComplexSelector[])[]>();

/**
 * Compiles a selector list. The result refers to no tree, so it is cached for later queries.
 * @throws SyntaxError if the list cannot be read.
 */
export function compileSelectors(selector: string, dialect: Dialect): readonly ComplexSelector[] {
  if (typeof selector !== 'string') {
    throw new SyntaxError(`A selector is a string, not ${kindOf(selector)}`);
  }
  const variant = dialect.xmlMode ? 0 : dialect.quirksMode ? 1 : 2;
  const variants = cache.get(selector) ?? [];
  if (variants[variant] !== undefined) return variants[variant];
  // A selector that was sliced from a document would keep that document alive, and so would the
  // names sliced from the selector.
  selector = detach(selector);
  try {
    checkSelector(selector, dialect);
    const compiler = new Compiler(dialect);
    variants[variant] = parse(selector).map((tokens) => compiler.complex(tokens));
  } catch (cause) {
    const message = `${JSON.stringify(selector)} is not a selector: ${(cause as Error).message}`;
    throw new SyntaxError(message, { cause });
  }
  if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value!);
  cache.set(selector, variants);
  return variants[variant];
}

const NTH = /^nth-(last-)?(?:child|(of-type))$/;
const OUTERMOST_OF_TYPE = /^(first|last|only)-of-type$/;

const PSEUDO_CLASSES = new Map<string, Test>([
  ['scope', (subject) => subject.isScope],
  ['root', (subject) => subject.isRoot],
  ['empty', (subject) => subject.isEmpty],
  ['parent', (subject) => !subject.isEmpty],
  ['first-child', (subject) => subject.previous === undefined],
  ['last-child', (subject) => subject.next === undefined],
  ['only-child', (subject) => subject.previous === undefined && subject.next === undefined],
]);

class Compiler {
  readonly #dialect: Dialect;
  #slots = 0;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  complex(tokens: Selector[]): ComplexSelector {
    const steps = stepsOf(tokens);
    const { name, attributes, context: related } = this.#leftwards(steps);
    const reading = this.#dialect.xmlMode ? Reading.Written : readingOf(steps);
    const context: Test | undefined =
      reading === Reading.Written
        ? related
        : (subject) => subject.isShown && (related?.(subject) ?? true);
    const last = steps[steps.length - 1];
    const isWritten = reading === Reading.Written;
    const isChild = isWritten && last.combinator === SelectorType.Child;
    return {
      name,
      attributes,
      context,
      parentName: isChild ? this.#nameIn(steps[steps.length - 2]) : undefined,
      childName: isWritten ? this.#nameIn(requiredChildOf(last)) : undefined,
      test: testOf({ name, attributes, context }),
      reading,
      reach: reachOf(steps),
      isRelative: steps[0].isImplicit,
    };
  }

  /** The names in a tree are interned too, so two are compared without a look at their letters. */
  #nameOf(written: string): string {
    return intern(this.#dialect.xmlMode ? written : written.toLowerCase());
  }

  #nameIn(step: SelectorStep | undefined): string | undefined {
    const token = step?.tokens.find((each) => each.type === SelectorType.Tag);
    return token?.namespace === null ? this.#nameOf(token.name) : undefined;
  }

  /** The last compound, which tests those before it by going up and back. */
  #leftwards(steps: readonly SelectorStep[]): Compound {
    let compound = this.#compound(steps[0].tokens);
    for (let index = 1; index < steps.length; index++) {
      const { combinator, tokens } = steps[index];
      let related = this.#backwards(combinator!, testOf(compound));
      if (index === 1 && isOnlyScope(steps[0])) related = orFragment(combinator!, related);
      compound = this.#compound(tokens, related);
    }
    return compound;
  }

  #backwards(combinator: SelectorType, test: Test): Test {
    switch (combinator) {
      case SelectorType.Descendant:
        return anySteps(toParent, test, this.#slots++);
      case SelectorType.Child:
        return asParent(test, this.#slots++);
      case SelectorType.Sibling:
        return anySteps(toPrevious, test, this.#slots++);
      case SelectorType.Adjacent:
        return oneStep(toPrevious, test);
      default:
        return anyChild(test, this.#slots++);
    }
  }

  /**
   * Compiles an argument of `:has`, which moves to the descendants and next siblings of the tested
   * element.
   */
  #rightwards(tokens: Selector[]): Test {
    const written = stepsOf(tokens);
    const isAnchored = written.length > 1 && isOnlyScope(written[0]);
    const steps = isAnchored ? written.slice(1) : written;
    let rest: Test | undefined;
    for (const step of steps.toReversed()) {
      const test = testOf(this.#compound(step.tokens, rest));
      rest = this.#forwards(step.combinator, test, step === steps[0]);
    }
    return rest!;
  }

  /** As in a search, a `template` is looked into only from itself. */
  #forwards(combinator: SelectorType | undefined, test: Test, isFirst: boolean): Test {
    const enters: Test = (subject) => this.#dialect.xmlMode || subject.name !== 'template';
    const downwards = (inner: Test): Test => (isFirst ? inner : allOf([enters, inner])!);
    switch (combinator) {
      case undefined:
      case SelectorType.Descendant:
        return downwards(anyDescendant(test, enters, this.#slots++));
      case SelectorType.Child:
        return downwards(asChild(test, this.#slots++));
      case SelectorType.Sibling:
        return anySteps(toNext, test, this.#slots++);
      case SelectorType.Adjacent:
        return oneStep(toNext, test);
      default:
        return oneStep(toParent, test);
    }
  }

  #compound(tokens: readonly Selector[], related?: Test): Compound {
    let name: string | undefined;
    const attributes: AttributeTest[] = [];
    const tests: Test[] = [];
    for (const token of tokens) {
      if (token.type === SelectorType.Tag && token.namespace === null && name === undefined) {
        name = this.#nameOf(token.name);
      } else if (token.type === SelectorType.Attribute) {
        attributes.push(attributeTest(token, this.#dialect));
      } else if (token.type === SelectorType.Tag && isInAnyNamespace(token)) {
        const local = this.#nameOf(token.name);
        tests.push(({ name }) => name === local || name.endsWith(`:${local}`));
      } else if (isStateSelector(token)) {
        tests.push(stateTest(token, () => this.#slots++));
      } else if (token.type !== SelectorType.Universal) {
        const own = token.type === SelectorType.Pseudo ? this.#pseudoClass(token) : undefined;
        tests.push(own ?? this.#byLibrary(token));
      }
    }
    if (related !== undefined) tests.push(related);
    return { name, attributes: allOf(attributes), context: allOf(tests) };
  }

  #pseudoClass(token: PseudoSelector): Test | undefined {
    const { name, data } = token;
    if (Array.isArray(data)) return this.#logical(name, data);
    if (name === 'checked') {
      const byAttributes = this.#byLibrary(token);
      return (subject) => subject.isChecked ?? byAttributes(subject);
    }
    if (data === null) {
      const [, end] = OUTERMOST_OF_TYPE.exec(name) ?? [];
      return end === undefined ? PSEUDO_CLASSES.get(name) : this.#outermostOfType(end);
    }
    if (name === 'contains' || name === 'icontains') {
      return (subject) => subject.contains(data, name === 'icontains');
    }
    if (name === 'lang') return inLanguage(this.#byLibrary(token), this.#slots++);
    const nth = NTH.exec(name);
    if (nth === null) return undefined;
    const [, formula = data, list] = /^(.+?)\s+of\s+(.+)$/is.exec(data) ?? [];
    const among = list === undefined ? undefined : this.#anyOf(parse(list.trim()));
    return isNth(formula, { fromEnd: !!nth[1], byType: !!nth[2], among }, this.#slots++);
  }

  #logical(name: string, list: Selector[][]): Test | undefined {
    if (name === 'has') return anyOf(list.map((tokens) => this.#rightwards(tokens)));
    if (name === 'is' || name === 'where' || name === 'matches') return this.#anyOf(list);
    if (name !== 'not') return undefined;
    const test = this.#anyOf(list);
    return (subject) => !test(subject);
  }

  #anyOf(list: Selector[][]): Test {
    return anyOf(list.map((tokens) => testOf(this.#leftwards(stepsOf(tokens)))));
  }

  #outermostOfType(end: string): Test {
    const ends = end === 'only' ? [false, true] : [end === 'last'];
    return allOf(ends.map((fromEnd) => isNth('1', { fromEnd, byType: true }, this.#slots++)))!;
  }

  #byLibrary(token: Selector): Test {
    return libraryTest(token, this.#dialect, { 'first-of-type': this.#outermostOfType('first') });
  }
}

function testOf({ name, attributes, context }: Compound): Test {
  return (subject) =>
    (name === undefined || subject.name === name) &&
    (attributes === undefined || attributes(subject.attributes)) &&
    (context === undefined || context(subject));
}

function allOf<T>(tests: ((value: T) => boolean)[]): ((value: T) => boolean) | undefined {
  return tests.length < 2 ? tests[0] : (value) => tests.every((test) => test(value));
}

function anyOf(tests: Test[]): Test {
  return tests.length === 1 ? tests[0] : (subject) => tests.some((test) => test(subject));
}

/** Where `:scope` is a fragment, `:scope > a` is an `a` at the top, and `:scope a` is any. */
function orFragment(combinator: SelectorType, related: Test): Test {
  return (subject) =>
    subject.isInScopeFragment
      ? combinator === SelectorType.Descendant ||
        (combinator === SelectorType.Child && subject.parent === undefined)
      : related(subject);
}

/**
 * Tests `:lang` only on an element that names a language or is at the top. Other elements inherit
 * the answer.
 */
function inLanguage(test: Test, slot: number): Test {
  const inherits = ({ parent, attributes }: Subject): boolean =>
    parent !== undefined &&
    (attributes.getAttribute('xml:lang') ?? attributes.getAttribute('lang')) === undefined;
  return (subject) => {
    let source = subject;
    while (source.recall(slot) === undefined && inherits(source)) source = source.parent!;
    const result = source.recall<boolean>(slot) ?? source.remember(slot, test(source));
    for (; subject !== source; subject = subject.parent!) subject.remember(slot, result);
    return result;
  };
}
