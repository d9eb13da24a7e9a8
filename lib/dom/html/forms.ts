// The state of a form's controls. As in a browser, to set `value`, `checked` or `selected` changes what
// the control holds and not its markup; `defaultValue` and its like change the markup.
import { asciiLowerCase } from '../../syntax/characters.js';
import type { HTMLElement } from '../html-element.js';
import { nodeFor, nodeOrNull, stringOrEmpty, viewIn } from '../node.js';
import { collapsed } from '../token-list.js';
import { pathOf, textInside } from '../view/compare.js';
import { descendantsOf } from '../view/live-elements.js';
import { elementWithId } from '../view/lookups.js';
import { childrenOf, parentOf } from '../view/read.js';
import { valueOf } from '../view/tag.js';
import {
  holdsText,
  isDocument,
  kept,
  type ElementView,
  type LeafView,
  type ParentView,
} from '../view/view.js';
import {
  arrayOf,
  forget,
  listOf,
  liveInside,
  named,
  untilEdited,
  type Views,
} from './collections.js';
import type { Property, PropertyRow } from './property.js';

/** What a program has set. */
interface ControlState {
  value?: string;
  /** The checkedness of an input, or the selectedness of an option. */
  isOn?: boolean;
  /** Whether a select has been told to select nothing. */
  isCleared?: boolean;
}

const stateOf = (view: ElementView): ControlState => kept(view, 'control', () => ({}));
const has = (view: ElementView, attribute: string): boolean =>
  valueOf(view, attribute) !== undefined;
const typeOf = (input: ElementView): string => asciiLowerCase(valueOf(input, 'type') ?? 'text');

const [isForm, isInput, isSelect, isOption, isGroup] = [
  'form',
  'input',
  'select',
  'option',
  'optgroup',
].map(named);
const isFieldset = named('fieldset');
const isListed = named('button fieldset input object output select textarea');

function property<T>(
  get: (view: ElementView) => unknown,
  set?: (view: ElementView, value: T) => void,
): Property {
  return {
    get: (element) => get(viewIn(element)),
    set: set && ((element, value: T) => set(viewIn(element), value)),
  };
}

/** https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#form-owner */
function formOf(control: ElementView): ElementView | undefined {
  const path = pathOf(control);
  const [id, root] = [valueOf(control, 'form'), path.at(-1)];
  if (id === undefined || !isDocument(root)) return path.slice(1).find(isForm);
  const form = elementWithId(root, id);
  return isForm(form) ? form : undefined;
}

const formOrNull = (control: ElementView | undefined) => nodeOrNull(control && formOf(control));

function controlsOf(owner: ElementView): Views {
  if (owner.name.localName === 'fieldset') return liveInside(owner, 'controls', isListed);
  const isOwn = (view: ElementView): boolean =>
    isListed(view) && formOf(view) === owner && !(isInput(view) && typeOf(view) === 'image');
  const root = pathOf(owner).at(-1) as ParentView;
  // The attribute `form` gives a control to a form by its `id`, wherever the two stand.
  if (liveInside(root, 'named forms', (view) => has(view, 'form')).length > 0) {
    return untilEdited(owner, 'controls', () => [...descendantsOf(root)].filter(isOwn));
  }
  return liveInside(owner, 'controls', isOwn);
}

function inputValue(input: ElementView): string {
  const [type, written] = [typeOf(input), valueOf(input, 'value')];
  if (type === 'checkbox' || type === 'radio') return written ?? 'on';
  if (type === 'file') return '';
  if (showsAttribute(type)) return written ?? '';
  const value = (stateOf(input).value ?? written ?? '').replace(/[\r\n]/g, '');
  if (type === 'number') return /^-?(?:\d+|\d*\.\d+)(?:e[-+]?\d+)?$/i.test(value) ? value : '';
  return type === 'url' || type === 'email' ? value.trim() : value;
}

function showsAttribute(type: string): boolean {
  return /^(?:button|checkbox|hidden|image|radio|reset|submit)$/.test(type);
}

function setInputValue(input: ElementView, value: string | null): void {
  if (showsAttribute(typeOf(input)))
    nodeFor<HTMLElement>(input).setAttribute('value', stringOrEmpty(value));
  else stateOf(input).value = stringOrEmpty(value);
}

/** The radio buttons that share a name and a form with this one, in document order. */
function radioGroupOf(input: ElementView): ElementView[] {
  const name = valueOf(input, 'name');
  const root = pathOf(input).at(-1) as ElementView;
  if (typeOf(input) !== 'radio' || !name || root === input) return [input];
  const byName = untilEdited(root, 'radios', () => {
    const groups = new Map<string | undefined, ElementView[]>();
    for (const each of descendantsOf(root)) {
      if (!isInput(each) || typeOf(each) !== 'radio') continue;
      const key = valueOf(each, 'name');
      if (groups.get(key)?.push(each) === undefined) groups.set(key, [each]);
    }
    return groups;
  });
  const form = formOf(input);
  return byName.get(name)!.filter((each) => formOf(each) === form);
}

function isChecked(input: ElementView): boolean {
  const isOn = (each: ElementView): boolean => stateOf(each).isOn ?? has(each, 'checked');
  return isOn(input) && radioGroupOf(input).findLast(isOn) === input;
}

function setChecked(input: ElementView, value: unknown): void {
  const others = value || isChecked(input) ? radioGroupOf(input) : [];
  for (const each of others) stateOf(each).isOn = false;
  stateOf(input).isOn = Boolean(value);
}

function liveOptions(owner: ElementView): Views {
  const takesAll = owner.name.localName === 'datalist';
  return liveInside(
    owner,
    'options',
    (view) => isOption(view) && (takesAll || selectOf(view) === owner),
  );
}

const optionsOf = (select: ElementView): ElementView[] => arrayOf(liveOptions(select));

function selectOf(option: ElementView): ElementView | undefined {
  const parent = parentOf(option);
  const above = isGroup(parent) ? parentOf(parent) : parent;
  return isSelect(above) ? above : undefined;
}

const isMarked = (option: ElementView): boolean => stateOf(option).isOn ?? has(option, 'selected');

/** https://html.spec.whatwg.org/multipage/form-elements.html#selectedness-setting-algorithm */
function selectedOf(select: ElementView): ElementView[] {
  return untilEdited(select, 'selected', () => {
    const options = optionsOf(select);
    const marked = options.filter(isMarked);
    if (has(select, 'multiple')) return marked;
    const isList = Number.parseInt(valueOf(select, 'size') ?? '') > 1;
    if (marked.length > 0 || isList || stateOf(select).isCleared) return marked.slice(-1);
    const isEnabled = (option: ElementView): boolean =>
      !has(option, 'disabled') && !(isGroup(option.parent) && has(option.parent, 'disabled'));
    return options.filter(isEnabled).slice(0, 1);
  });
}

function isSelected(option: ElementView): boolean {
  const select = selectOf(option);
  return select === undefined || has(select, 'multiple')
    ? isMarked(option)
    : selectedOf(select)[0] === option;
}

/** Selects one option of a select, or none. */
function choose(
  select: ElementView,
  chosen: ElementView | undefined,
  isCleared = chosen === undefined,
): void {
  for (const option of optionsOf(select)) stateOf(option).isOn = option === chosen;
  stateOf(select).isCleared = isCleared;
  forget(select, 'selected');
}

function setSelected(option: ElementView, value: unknown): void {
  const select = selectOf(option);
  if (select !== undefined && !has(select, 'multiple') && (value || isSelected(option))) {
    choose(select, value ? option : undefined, false);
  }
  stateOf(option).isOn = Boolean(value);
  if (select !== undefined) forget(select, 'selected');
}

const optionText = (option: ElementView): string => collapsed(textInside(option));
const optionValue = (option: ElementView): string => valueOf(option, 'value') ?? optionText(option);

/** https://dom.spec.whatwg.org/#concept-child-text-content */
function childText(view: ElementView): string {
  return (childrenOf(view).filter(holdsText) as LeafView[]).map(({ data }) => data).join('');
}

function setText(view: ElementView, text: string): void {
  nodeFor<HTMLElement>(view).textContent = String(text);
}

function setterOf(attribute: string): (view: ElementView, value: string) => void {
  return (view, value) => nodeFor<HTMLElement>(view).setAttribute(attribute, value);
}

/** Whether `:checked` matches an element. */
export function matchesChecked(view: ElementView): boolean {
  if (isOption(view)) return isSelected(view);
  return isInput(view) && /^(?:checkbox|radio)$/.test(typeOf(view)) && isChecked(view);
}

export const FORMS: readonly PropertyRow[] = [
  ['elements', 'fieldset form', listOf('elements', controlsOf)],
  ['form', 'button fieldset input object output select textarea', property(formOrNull)],
  ['form', 'option', property((view) => formOrNull(selectOf(view)))],
  ['form', 'legend', property((view) => formOrNull([parentOf(view)].find(isFieldset)))],
  ['value', 'input', property(inputValue, setInputValue)],
  ['checked', 'input', property(isChecked, setChecked)],
  [
    'value',
    'textarea',
    property(
      (view) => (stateOf(view).value ?? childText(view)).replace(/\r\n?/g, '\n'),
      (view, value: string) => (stateOf(view).value = stringOrEmpty(value)),
    ),
  ],
  ['value', 'output', property(textInside, setText)],
  ['defaultValue', 'textarea', property(childText, setText)],
  ['type', 'fieldset output textarea', property(({ name }) => name.localName)],
  [
    'type',
    'select',
    property((view) => (has(view, 'multiple') ? 'select-multiple' : 'select-one')),
  ],
  ['options', 'datalist select', listOf('options', liveOptions)],
  ['selectedOptions', 'select', listOf('selectedOptions', selectedOf)],
  [
    'selectedIndex',
    'select',
    property(
      (view) => optionsOf(view).indexOf(selectedOf(view)[0]),
      (view, index: number) => choose(view, optionsOf(view)[index]),
    ),
  ],
  [
    'value',
    'select',
    property(
      (view) => selectedOf(view).slice(0, 1).map(optionValue).join(''),
      (view, value: string) =>
        choose(
          view,
          optionsOf(view).find((each) => optionValue(each) === String(value)),
        ),
    ),
  ],
  ['value', 'option', property(optionValue, setterOf('value'))],
  [
    'label',
    'option',
    property((view) => valueOf(view, 'label') ?? optionText(view), setterOf('label')),
  ],
  ['selected', 'option', property(isSelected, setSelected)],
  [
    'index',
    'option',
    property((view) => (selectOf(view) && liveOptions(selectOf(view)!).indexOf(view)) ?? 0),
  ],
  ['text', 'option', property(optionText, setText)],
  ['text', 'a', property(textInside, setText)],
  ['text', 'script title', property(childText, setText)],
];
