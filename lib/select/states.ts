// The pseudo-classes of HTML that css-select lacks or defines differently. They describe a page
// that no user has interacted with.
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { SelectorType, type PseudoElement, type PseudoSelector, type Selector } from 'css-what';
import { setOf } from '../syntax/html/elements.js';
import type { Subject, Test } from './subject.js';

type NewSlot = () => number;

/** These need a user, a window or a script. */
const NEVER = setOf(
  'autofill focus focus-visible focus-within fullscreen host modal picture-in-picture playing ' +
    'popover-open target target-within user-invalid user-valid',
);
const PSEUDO_ELEMENTS = setOf(
  'after backdrop before cue file-selector-button first-letter first-line marker placeholder selection',
);
const CONTROLS = setOf('button fieldset input select textarea');
const NOT_TYPED_INTO = setOf('button checkbox color file hidden image radio range reset submit');
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const valueOf = (subject: Subject, name: string) =>
  subject.attributes.getAttribute(name)?.toLowerCase();
const has = (subject: Subject, name: string): boolean => valueOf(subject, name) !== undefined;

/**
 * The first answer that an element gives, starting at the subject and going up through its
 * ancestors.
 */
function inherited<T>(
  own: (subject: Subject) => T | undefined,
  atTop: T,
  slot: number,
): (subject: Subject) => T {
  return (subject) => {
    const passed: Subject[] = [];
    let value: T | undefined;
    for (let at: Subject | undefined = subject; at && value === undefined; at = at.parent) {
      value = at.recall<T>(slot) ?? own(at);
      passed.push(at);
    }
    for (const each of passed) each.remember(slot, value ?? atTop);
    return value ?? atTop;
  };
}

/**
 * A disabled `fieldset` disables everything inside it, except the content of its first `legend`.
 */
function isDisabledByParent(subject: Subject): true | undefined {
  const { parent } = subject;
  if (parent?.name !== 'fieldset' || !has(parent, 'disabled')) return undefined;
  if (subject.name !== 'legend') return true;
  let before = subject.previous;
  while (before !== undefined && before.name !== 'legend') before = before.previous;
  return before === undefined ? undefined : true;
}

function disabled(newSlot: NewSlot): Test {
  const isInDisabledSet = inherited<boolean>(isDisabledByParent, false, newSlot());
  return (subject) => {
    const { name } = subject;
    if (CONTROLS.has(name)) return has(subject, 'disabled') || isInDisabledSet(subject);
    if (name !== 'option' && name !== 'optgroup') return false;
    const group =
      name === 'option' && subject.parent?.name === 'optgroup' ? subject.parent : subject;
    return has(subject, 'disabled') || has(group, 'disabled');
  };
}

function isTypedInto(subject: Subject): boolean {
  const { name } = subject;
  return (
    name === 'textarea' || (name === 'input' && !NOT_TYPED_INTO.has(valueOf(subject, 'type') ?? ''))
  );
}

function readWrite(newSlot: NewSlot): Test {
  const isDisabled = disabled(newSlot);
  const ownAnswer = (subject: Subject): boolean | undefined => {
    const value = valueOf(subject, 'contenteditable') ?? 'inherit';
    return /^(?:true|plaintext-only|)$/.test(value) || (value === 'false' ? false : undefined);
  };
  const isEditable = inherited(ownAnswer, false, newSlot());
  return (subject) =>
    subject.name === 'input' || subject.name === 'textarea'
      ? isTypedInto(subject) && !has(subject, 'readonly') && !isDisabled(subject)
      : isEditable(subject);
}

function ownDirection(subject: Subject): string | undefined {
  const value = valueOf(subject, 'dir');
  if (value === 'ltr' || value === 'rtl') return value;
  if (value !== 'auto' && subject.name !== 'bdi') return undefined;
  const text = subject.name === 'input' ? valueOf(subject, 'value') : subject.leadingText;
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(text ?? '')?.[0] ?? '') ? 'rtl' : 'ltr';
}

const STATES: Readonly<Record<string, (newSlot: NewSlot) => Test>> = {
  disabled,
  enabled(newSlot) {
    const isDisabled = disabled(newSlot);
    return (subject) =>
      (CONTROLS.has(subject.name) || /^opt(?:ion|group)$/.test(subject.name)) &&
      !isDisabled(subject);
  },
  'read-write': readWrite,
  'read-only'(newSlot) {
    const isWritable = readWrite(newSlot);
    return (subject) => !isWritable(subject);
  },
  'placeholder-shown': () => (subject) =>
    isTypedInto(subject) &&
    has(subject, 'placeholder') &&
    (subject.name === 'input' ? !valueOf(subject, 'value') : subject.isEmpty),
  open: () => (subject) => /^(?:details|dialog)$/.test(subject.name) && has(subject, 'open'),
  // No script has defined any custom element.
  defined: () => (subject) => !subject.name.includes('-'),
};

/** Whether `stateTest` knows a token. */
export function isStateSelector(token: Selector): boolean {
  if (token.type === SelectorType.PseudoElement) return PSEUDO_ELEMENTS.has(token.name);
  if (token.type !== SelectorType.Pseudo) return false;
  if (token.name === 'dir') return typeof token.data === 'string';
  return token.data === null && (NEVER.has(token.name) || Object.hasOwn(STATES, token.name));
}

/**
 * The test for a state pseudo-class or a pseudo-element. A pseudo-element never matches an element.
 */
export function stateTest(token: Selector, newSlot: NewSlot): Test {
  const { type, name, data } = token as PseudoSelector | PseudoElement;
  if (type === SelectorType.PseudoElement || NEVER.has(name)) return () => false;
  if (name !== 'dir') return STATES[name](newSlot);
  const directionOf = inherited(ownDirection, 'ltr', newSlot());
  const wanted = (data as string).trim().toLowerCase();
  return (subject) => directionOf(subject) === wanted;
}
