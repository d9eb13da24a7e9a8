// Writes the chosen blocks as HTML, with the elements around them and the images among them.
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { isBlank } from '../../syntax/characters.js';
import { escapeHtmlAttribute, escapeHtmlText } from '../../syntax/html/escape.js';
import { isVoidElement, setOf } from '../../syntax/html/elements.js';
import { markupOf, splitAtFormulas } from '../parts/formulas.js';
import { imageSource, LATE_SOURCE_SETS, LATE_SOURCES, lateSourceSet } from '../parts/pictures.js';
import { isUnseen } from '../rendering.js';
import { resolve, resolveSourceSet } from '../urls.js';
import { Box, In, type ArticleOutline, type Run } from './outline.js';

/** Their content is copied without them. */
const UNWRAPPED = setOf('body head html noscript template object');
/** In the copy these would act, hide their content or read it otherwise. */
const RENAMED = new Map([
  ...['form', 'dialog'].map((name) => [name, 'div'] as const),
  ...['xmp', 'plaintext', 'listing'].map((name) => [name, 'pre'] as const),
  ['button', 'span'],
]);
const ADDRESSES = setOf(`cite href poster src ${LATE_SOURCES.join(' ')}`);
const SOURCE_SETS = setOf(`srcset ${LATE_SOURCE_SETS.join(' ')}`);

/** What is to be copied. */
export interface ContentSelection {
  /** The box that holds it all. */
  readonly root: Box;
  /** For each box, 1 if it is copied. */
  readonly boxes: Uint8Array;
  /** Whether a run that is not whitespace is copied. */
  hasRun(run: Run): boolean;
}

/** What the page says of how its content is to be read. */
export interface CopySettings {
  readonly base: string | undefined;
  /** Whether a script draws the TeX in its text. */
  readonly hasTexInText: boolean;
}

/** Every element gets its end tag, so that what is left out cannot change where the rest ends. */
export function copyAsHtml(
  { items }: ArticleOutline,
  selection: ContentSelection,
  { base, hasTexInText }: CopySettings,
): string {
  const { root, boxes } = selection;
  const output = new Output(hasTexInText);
  const open: Box[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > 0 && open.at(-1)!.depth > depth) output.close(open.pop()!);
  };
  let index = root.parent === undefined ? 0 : items.indexOf(root);
  for (const start = index; index < items.length; index++) {
    const item = items[index];
    const parent = item.parent!;
    if (index > start && parent.depth < root.depth) break;
    closeTo(parent.depth);
    if (!(item instanceof Box)) {
      if (item.block === -1) output.space(item, boxes[parent.index] === 1);
      else if (selection.hasRun(item)) output.text(item);
    } else if (!boxes[item.index]) {
      if (item.isBlock) output.skipBlock();
    } else if (
      !UNWRAPPED.has(item.name) &&
      !(item === root && /^(?:td|th|li|dd)$/.test(item.name))
    ) {
      output.open(item, base);
      open.push(item);
    }
  }
  closeTo(-1);
  return output.html;
}

class Output {
  html = '';
  /** Whitespace that is written if more follows. */
  #space = '';
  #lineHasText = false;
  /** Whether a block was left out of this line, as the `div` in `a<div>ad</div>b`. */
  #lineIsCut = false;
  #atPreStart = false;
  readonly #hasTexInText: boolean;

  constructor(hasTexInText: boolean) {
    this.#hasTexInText = hasTexInText;
  }

  open(box: Box, base: string | undefined): void {
    const { element, isBlock } = box;
    const name = nameOf(box);
    if (isBlock || name === 'br') this.#endLine();
    if (element === undefined) return this.#write('<br>');
    // A button ends a block of the outline, but no line in a browser.
    if (box.name === 'button') this.#space ||= ' ';
    if (isCopiedWhole(box)) return this.#write(String(element).trim());
    this.#write(startTag(element, name, (box.is & In.Hidden) !== 0, base));
    if (name === 'rp') this.#write(escapeHtmlText(element.text));
    this.#atPreStart = name === 'pre';
    if (name !== 'video' && name !== 'audio') return;
    for (const child of element.children()) {
      if (!child.isElement('source') && !child.isElement('track')) continue;
      this.#write(startTag(child, child.localName, false, base));
    }
  }

  close(box: Box): void {
    const name = nameOf(box);
    if (box.isBlock) this.#endLine();
    if (isCopiedWhole(box)) return;
    if (!isVoidElement(name)) this.#write(`</${name}>`);
    if (box.name === 'button') this.#space = ' ';
  }

  text(run: Run): void {
    if (this.#lineIsCut) this.#write('<br>');
    this.#lineIsCut = false;
    this.#lineHasText = true;
    if (this.#hasTexInText && /[\\$]/.test(run.value) && !isInCode(run.parent))
      return this.#write(withFormulas(run.value));
    // A browser drops the line break right after `<pre>`.
    this.#write((this.#atPreStart && run.value.startsWith('\n') ? '\n' : '') + spell(run));
  }

  space(run: Run, isParentCopied: boolean): void {
    if (!isParentCopied) this.#space ||= ' ';
    else if (run.parent.within & In.Preformatted) this.text(run);
    // The lines of what is left out go with it.
    else if (run.value.includes('\n') && this.#space.length < 200 && isBlank(this.#space))
      this.#space = spell(run);
    else this.#space += spell(run);
  }

  skipBlock(): void {
    this.#lineIsCut = this.#lineHasText;
  }

  #endLine(): void {
    this.#lineHasText = this.#lineIsCut = false;
  }

  #write(markup: string): void {
    this.html += this.html === '' ? markup : this.#space + markup;
    this.#space = '';
    this.#atPreStart = false;
  }
}

function isCopiedWhole({ name, within, element }: Box): boolean {
  return name === 'svg' || ((within & In.Foreign) !== 0 && isUnseen(element!));
}

function isInCode({ name, parent, within }: Box): boolean {
  return within & (In.Preformatted | In.Foreign) ? true : [name, parent?.name].includes('code');
}

function withFormulas(text: string): string {
  return splitAtFormulas(text)
    .map((piece) => (typeof piece === 'string' ? escapeHtmlText(piece) : markupOf(piece)))
    .join('');
}

function nameOf({ name }: Box): string {
  return RENAMED.get(name) ?? name;
}

/** As the page spells it, unless that could join what follows into markup, as `<` or `&am` could. */
function spell({ value, leaf, parent }: Run): string {
  if (leaf === undefined) return value;
  const source = parent.element?.mode !== 'html' ? '<' : sourceOf(leaf);
  const isSafe = !/[<\0]|&(?!#?\w+;)/.test(source) && !RENAMED.has(parent.name);
  return isSafe ? source : escapeHtmlText(value.replaceAll('\0', ''));
}

/** The tag as it is written, unless its addresses or its being hidden must change. */
function startTag(
  element: Element,
  name: string,
  isHidden: boolean,
  base: string | undefined,
): string {
  const { markup: own } = element.startTag;
  // `<mspace/>` would not take the end tag that it gets.
  let isSame =
    element.mode === 'html' &&
    name === element.localName &&
    (isVoidElement(name) || !own.endsWith('/>'));
  const mayChange =
    isHidden ||
    name === 'details' ||
    (base ? /hidden|src|href|cite|poster/i : /hidden|src/i).test(own);
  if (isSame && !mayChange && name !== 'img') return own;

  const written = new Map(element.attributes);
  const attributes = new Map(name === element.localName || name === 'pre' ? written : []);
  if (name === 'details' && !attributes.has('open')) attributes.set('open', '');
  if (name === 'img' || name === 'source') {
    const source = name === 'img' ? imageSource(element) : undefined;
    const candidates = lateSourceSet(element);
    // Beside a placeholder, the `srcset` is one too, and a browser would prefer it.
    const isLate = LATE_SOURCES.some((key) => written.get(key)?.trim() === source);
    if (source !== undefined && isLate && source !== written.get('src'))
      attributes.delete('srcset');
    if (source !== undefined) attributes.set('src', source);
    if (candidates) attributes.set('srcset', candidates);
  } else if (name === 'iframe' && written.get('data-src')) {
    attributes.set('src', written.get('data-src')!);
  }
  attributes.delete('hidden');
  if (isHidden) attributes.delete('style');
  isSame &&= attributes.size === written.size;
  let markup = `<${name}`;
  for (const [key, given] of attributes) {
    const value = SOURCE_SETS.has(key)
      ? resolveSourceSet(given, base)
      : ADDRESSES.has(key)
        ? resolve(given, base)
        : given;
    isSame &&= value === written.get(key);
    markup += ` ${key}="${escapeHtmlAttribute(value)}"`;
  }
  return isSame ? own : `${markup}>`;
}
