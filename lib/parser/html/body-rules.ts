// Decides which elements a tag ends in the body and in tables. Of the standard's tree construction,
// this is the part that pops the stack; nothing is cloned or moved.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody
import { HtmlTagContext, Variant } from '../../nodes/html/html-tag-context.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { Is, ROW_GROUPS, TABLE_PARTS_IN, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import type { ElementStack } from './element-stack.js';

const named = (names: string): ElementType[] =>
  names.split(' ').map((name) => ElementType.of(name));
const [P, BUTTON, SELECT, RUBY, TABLE, TEMPLATE, TBODY, TR, COLGROUP] = named(
  'p button select ruby table template tbody tr colgroup',
);
const LISTS = named('ol ul');
const DEFINITIONS = named('dd dt');
const SECTIONS = named(ROW_GROUPS);

/** The standard gives up on misnested formatting after a few steps too. */
const LONGEST_REPAIR = 64;

/** What becomes of a start tag. */
export const enum Outcome {
  Opens,
  /** The tag makes an element that holds nothing. The standard may ignore the tag altogether. */
  Empty,
}

/**
 * The facts that the standard takes from the element that a fragment is meant for.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-html-fragments
 */
export interface FragmentContext {
  readonly element: HtmlTagContext;
  /** Whether the context is a `form`, or is inside a `form`. */
  readonly inForm: boolean;
  /** Whether the context's page is in quirks mode. */
  readonly quirks: boolean;
}

export class BodyRules {
  /** Whether a table may stand inside a paragraph. */
  quirks: boolean;

  readonly #stack: ElementStack;
  /** Whether the parts of a table may stand at the top, as they may in a `template`. */
  readonly #partsStandAlone: boolean;
  /**
   * The name of the element that a fragment is meant for, if that is an HTML element. This element
   * is not on the stack.
   */
  readonly #context: string | undefined;
  /** The standard's form element pointer: whether a form has started and had no end tag. */
  #inForm: boolean;

  constructor(stack: ElementStack, fragment: boolean, context: FragmentContext | undefined) {
    const type = context?.element.type;
    this.#stack = stack;
    this.#context = type?.namespace === XHTML_NAMESPACE ? type.name : undefined;
    this.#partsStandAlone = type === undefined ? fragment : type === TEMPLATE;
    this.#inForm = context?.inForm ?? false;
    this.quirks = context?.quirks ?? !fragment;
  }

  get inTemplate(): boolean {
    return this.#stack.last(TEMPLATE) !== -1;
  }

  /** Ends the elements that a start tag ends. */
  start(type: ElementType): Outcome {
    const stack = this.#stack;
    const { groups } = type;
    if (type.name !== 'col' && type !== TEMPLATE) this.leaveColumnGroup();
    if (groups & Is.ClosesParagraph) this.#closeParagraph();
    if (groups & Is.Heading && stack.heading === stack.top) this.#close(stack.top);
    return groups & Is.Particular ? this.#startParticular(type) : Outcome.Opens;
  }

  /** A `colgroup` holds only columns. */
  leaveColumnGroup(): void {
    if (this.#stack.current?.type === COLGROUP) this.#close(this.#stack.top);
  }

  /** The position of the element that an end tag closes, or -1. */
  end(type: ElementType): number {
    const stack = this.#stack;
    const { groups, name } = type;
    const position = stack.last(type);
    if (name === 'form') return this.#endForm(position);
    if (position === stack.top || type === TEMPLATE) return position;
    if (groups & Is.Heading) return stack.heading > stack.scope ? stack.heading : -1;
    if (groups & Is.Formatting) return this.#endFormatting(position);
    let floor = groups & Is.Block ? stack.scope : stack.special;
    if (groups & Is.Tabular) floor = this.#tableScope;
    else if (type === P) floor = Math.max(stack.scope, stack.last(BUTTON));
    else if (name === 'li') floor = Math.max(stack.scope, this.#lastOf(LISTS));
    return position >= floor ? position : -1;
  }

  get #tableScope(): number {
    return Math.max(this.#stack.last(TABLE), this.#stack.last(TEMPLATE));
  }

  /** Whether the reader is in a table but in no cell. */
  get #betweenCells(): boolean {
    const type = this.#stack.typeAt(this.#stack.tabular);
    return type === undefined ? this.#partsOfContext !== undefined : !(type.groups & Is.CellLike);
  }

  /**
   * The table parts that the context accepts, if the context is a table or holds rows, cells or
   * columns.
   */
  get #partsOfContext(): readonly string[] | undefined {
    return TABLE_PARTS_IN.get(this.#context ?? '');
  }

  /** Whether the reader is in a `select`, which is either an open element or the context. */
  get #inSelect(): boolean {
    return this.#inScope(SELECT) !== -1 || (this.#context === 'select' && this.#stack.scope === -1);
  }

  #startParticular(type: ElementType): Outcome {
    const stack = this.#stack;
    switch (type.name) {
      case 'a':
      case 'nobr':
        this.#close(this.#endFormatting(stack.last(type)));
        break;
      case 'li':
      case 'dd':
      case 'dt': {
        const item = type.name === 'li' ? stack.last(type) : this.#lastOf(DEFINITIONS);
        if (item >= stack.itemBarrier) this.#close(item);
        this.#closeParagraph();
        break;
      }
      case 'button':
        this.#close(this.#inScope(type));
        break;
      case 'form':
        return this.#startForm();
      case 'select':
        if (!this.#inSelect) break;
        this.#close(this.#inScope(SELECT));
        return Outcome.Empty;
      case 'input':
      case 'textarea':
        this.#close(this.#inScope(SELECT));
        break;
      case 'hr':
      case 'option':
      case 'optgroup':
        if (this.#inSelect) this.#closeOptional(type.name === 'option' ? 'optgroup' : '');
        else if (type.name !== 'hr' && stack.current?.name === 'option') this.#close(stack.top);
        break;
      case 'rb':
      case 'rtc':
      case 'rp':
      case 'rt':
        if (this.#inScope(RUBY) !== -1) this.#closeOptional(/^r[pt]$/.test(type.name) ? 'rtc' : '');
        break;
      case 'table':
        if (this.#betweenCells && this.#tableScope === -1 && this.#partsOfContext) {
          return Outcome.Empty;
        }
        if (this.#betweenCells && stack.last(TABLE) === this.#tableScope)
          this.#close(stack.last(TABLE));
        if (!this.quirks) this.#closeParagraph();
        break;
      default:
        return type.groups & Is.Tabular || type.name === 'col'
          ? this.#startTablePart(type)
          : Outcome.Empty;
    }
    return Outcome.Opens;
  }

  #startForm(): Outcome {
    const counts = !this.inTemplate;
    if (counts && this.#inForm) return Outcome.Empty;
    this.#inForm ||= counts;
    if (this.#betweenCells) return Outcome.Empty;
    this.#closeParagraph();
    return Outcome.Opens;
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
  #startTablePart({ name }: ElementType): Outcome {
    const stack = this.#stack;
    const table = this.#tableScope;
    const ofContext = table === -1 ? this.#partsOfContext : undefined;
    if (ofContext !== undefined && !ofContext.includes(name)) {
      stack.popAbove(-1);
      return Outcome.Empty;
    }
    const isTable = ofContext ? this.#context === 'table' : stack.typeAt(table) === TABLE;
    const standsAlone =
      (table !== -1 || this.#partsStandAlone) && (stack.top === table || stack.tabular > table);
    if (!isTable && !standsAlone && !ofContext) return Outcome.Empty;

    const isCell = name === 'td' || name === 'th';
    let holder = table;
    if (isCell || name === 'tr') holder = Math.max(holder, this.#lastOf(SECTIONS));
    if (isCell) holder = Math.max(holder, stack.last(TR));
    if (name === 'col') holder = Math.max(holder, stack.last(COLGROUP));
    stack.popAbove(holder);
    // In `<table><td>x</tr>`, the `</tr>` ends the cell although no `<tr>` is written.
    if (isTable && holder === table && (isCell || name === 'tr')) this.#imply(TBODY);
    const holdsRows = isTable || ofContext?.includes('tr');
    if (holdsRows && isCell && stack.current?.type !== TR) this.#imply(TR);
    return Outcome.Opens;
  }

  #endForm(position: number): number {
    const stack = this.#stack;
    if (this.inTemplate) return position > stack.scope ? position : -1;
    const wasInForm = this.#inForm;
    this.#inForm = false;
    if (!wasInForm || position <= stack.scope) return -1;
    this.#closeOptional('');
    if (position === stack.top) return position;
    stack.remove(position);
    return -1;
  }

  /**
   * At the `</b>` of `<b><p>x</b>y</p>`, a browser moves the `p` out of the `b`. Here the `p` stays,
   * and the `b` ends when the `p` does.
   * https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm
   */
  #endFormatting(position: number): number {
    const stack = this.#stack;
    const block = stack.special;
    if (position <= stack.scope) return -1;
    if (position > block) return position;
    stack.popAbove(block);
    for (let i = position; i < Math.min(stack.top, position + LONGEST_REPAIR); i++) {
      if (i === position || !(stack.typeAt(i)!.groups & (Is.Special | Is.Formatting)))
        stack.remove(i);
    }
    return -1;
  }

  #closeParagraph(): void {
    const position = this.#inScope(P);
    if (position !== -1 && position > this.#stack.last(BUTTON)) this.#close(position);
  }

  /**
   * Ends the innermost elements whose end tag is optional, stopping at an element named `except`.
   */
  #closeOptional(except: string): void {
    const stack = this.#stack;
    while (
      stack.current &&
      stack.current.type.groups & Is.EndTagOptional &&
      stack.current.name !== except
    ) {
      this.#close(stack.top);
    }
  }

  #close(position: number): void {
    if (position !== -1) this.#stack.popThrough(position);
  }

  #inScope(type: ElementType): number {
    const position = this.#stack.last(type);
    return position >= this.#stack.scope ? position : -1;
  }

  #lastOf(types: readonly ElementType[]): number {
    let position = -1;
    for (const type of types) position = Math.max(position, this.#stack.last(type));
    return position;
  }

  #imply(type: ElementType): void {
    const inPre = this.#stack.adjustedCurrent?.preformatted;
    this.#stack.push(HtmlTagContext.for(type, inPre ? Variant.Preformatted : Variant.Plain));
  }
}
