import type { DoctypeData } from '../dtd/declarations.js';
import { DoctypeParser } from '../dtd/doctype-parser.js';
import type { AttributeList, Dtd } from '../dtd/dtd.js';
import { Entities } from '../dtd/entities.js';
import type { Position } from '../errors/locator.js';
import type { Hint, Remedy } from '../errors/parse-error.js';
import { DocumentType } from '../nodes/document-type.js';
import type { LeafNode } from '../nodes/node.js';
import { Origin } from '../nodes/origin.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import type { PieceList } from '../scanner/fast-path/piece-list.js';
import { Flag, Token } from '../scanner/token.js';
import type { XmlScanner } from '../scanner/xml-scanner.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { skipSpace } from '../syntax/characters.js';
import { DEFAULT_DEPTH, limitFault } from '../syntax/limits.js';
import type { NamespaceScope } from '../syntax/namespace-scope.js';
import { decodeText } from '../syntax/references.js';
import { detach } from '../syntax/strings.js';
import { readXmlDeclaration, type XmlDeclaration } from '../syntax/xml-declaration.js';
import { xmlLeaf } from './build-xml.js';
import {
  checkTag,
  checkText,
  expandTag,
  expandText,
  type ExpandedReference,
} from './entity-references.js';
import { OpenElements } from './open-elements.js';
import type { ParseOptions } from './options.js';
import { addsDefaults, StartTags } from './start-tags.js';
import { XmlInput } from './xml-input.js';

const PARSE_FRAGMENT: Remedy = { name: 'parseFragment', text: 'use parseFragment' };
const FRAGMENT_OPTION: Remedy = { name: 'fragment', text: 'set the fragment option' };

/** The settings that the reader's consumer needs, as opposed to the options that the user gave. */
export interface ReaderSetup {
  /** The whole text. Without it the reader takes a stream, through `input.write` and `input.end`. */
  readonly text?: string;
  /** Whether markup takes its margins, as in a tree. Without them all whitespace comes as text. */
  readonly margins: boolean;
  /** Whether any number of roots, and text between them, are allowed. */
  readonly fragment?: boolean;
  /** The settings in force in the container that a fragment is meant for. */
  readonly within?: { readonly origin: Origin; readonly scope: NamespaceScope };
}

/**
 * Reads XML piece by piece and checks how the pieces fit together: nesting, the prolog, entities,
 * namespaces and limits. The tree and every kind of stream are built on this reader. It is a
 * cursor: `next` says what it found, and the other members describe that piece until the next call.
 *
 * Start and end tokens always balance, even under `recover`.
 */
export class XmlReader {
  readonly input: XmlInput;
  readonly open: OpenElements;
  readonly startTags: StartTags;
  /** Of the last start tag. */
  context!: XmlTagContext;
  /** The name of the element that a tag token starts or ends. */
  name = '';
  declaration: XmlDeclaration | undefined = undefined;
  doctype: DoctypeData | undefined = undefined;

  readonly #options: ParseOptions;
  readonly #fragment: boolean;
  /** The way to have several roots read. */
  readonly #asFragment: Remedy;
  readonly #expands: boolean;
  readonly #makesNodes: boolean;
  readonly #dtd: Dtd;
  /** Whether a doctype would come too late, as it does after a root or for a fragment's context. */
  #isPastProlog: boolean;
  #entityTable: Entities | undefined = undefined;
  #hasRoot = false;
  /** A token that waits: for input, or as `</a>` does in `<a><b></a>` until `b` has ended. */
  #held: Token | undefined = undefined;
  /** Inside an entity: the depth at its reference, which its end tags cannot go below. */
  #floor = 0;

  constructor(options: ParseOptions, { text, margins, fragment = false, within }: ReaderSetup) {
    this.input = new XmlInput(options, margins, text);
    this.#options = options;
    this.#fragment = fragment;
    this.#asFragment = text === undefined ? FRAGMENT_OPTION : PARSE_FRAGMENT;
    this.#expands = options.expandEntities ?? false;
    this.#makesNodes = margins;
    this.#isPastProlog = within !== undefined;
    this.open = new OpenElements(options.limits?.depth ?? DEFAULT_DEPTH, within?.scope);
    const origin = within?.origin ?? new Origin();
    this.#dtd = origin.dtd;
    if (within === undefined) {
      origin.isFragment = fragment;
      origin.dtd.given = options.entities;
    }
    const checks = options.namespaces ?? true;
    this.startTags = new StartTags(origin, checks ? (f) => this.input.reportHere(f) : undefined);
  }

  /** How many elements are open, counting one that has just started and not one that has ended. */
  get depth(): number {
    return this.open.depth;
  }

  /** Where in the document the piece ends; in an entity, the text that refers to it. */
  get offset(): number {
    return this.input.base + this.input.outer.end;
  }

  /** Where in the document the piece starts; in an entity, the reference. */
  position(): Position {
    const { input } = this;
    return input.locator.locate(input.offsetOf(input.scanner.start));
  }

  /** Holds a text that was joined from several pieces, the last of them this one, to their limit. */
  checkLength(length: number): void {
    this.input.checkLength(length);
  }

  /** Moves to the next piece. After `Token.More`, write to `input` or end it, and call again. */
  next(): Token {
    const { input } = this;
    for (;;) {
      const { scanner } = input;
      let token = this.#held;
      if (token === undefined) {
        token = scanner.next();
        if (input.needsChecks && token !== Token.More) input.checkPiece(token === Token.End);
      }
      switch (token) {
        case Token.StartTag:
        case Token.EmptyTag:
          this.#startElement(scanner, token === Token.EmptyTag);
          return token;
        case Token.EndTag:
          return this.#endElement(scanner);
        case Token.Text:
          if (this.open.depth === 0 && !this.#fragment) this.#checkOutsideRoot(scanner);
          if (scanner.flags & Flag.Entity && this.#followReferences(scanner)) continue;
          return token;
        case Token.More:
          // Scanning the same text again for each buffered chunk would take quadratic time.
          this.#held = input.canRefill() ? undefined : token;
          if (this.#held !== undefined) return token;
          this.open.settle(input.locator);
          input.refill();
          continue;
        case Token.End:
          if (this.open.depth > this.#floor) return this.#endUnclosed(scanner);
          this.#held = undefined;
          if (scanner === input.outer) return this.#endDocument(scanner);
          input.leave();
          this.#floor = 0;
          if (this.#expands) continue;
          return Token.Text;
        default:
          this.#readOther(scanner, token);
          return token;
      }
    }
  }

  /**
   * The pieces that the fast path has found ahead, if a consumer may take them without calling
   * `next`. The consumer must then keep `open` up to date.
   */
  fastPathPieces(): PieceList | undefined {
    const isFree = this.#held === undefined && !this.#inEntity && !this.input.needsChecks;
    return isFree && this.open.depth > 0 ? this.input.outer.fastPathPieces() : undefined;
  }

  /** The piece as it is written, margins included. Entities are written out if they are expanded. */
  piece(token: Token): string {
    if (token === Token.MissingEndTag) return '';
    const { scanner } = this.input;
    const piece = scanner.piece(token);
    if (!this.#expands || !(scanner.flags & Flag.Entity) || this.#inEntity) return piece;
    if (token === Token.Text) return expandText(scanner, this.#entities);
    const isTag = token === Token.StartTag || token === Token.EmptyTag;
    return isTag ? expandTag(piece, this.#entities) : piece;
  }

  /**
   * The leaf for the piece. Pass a copy of the piece to keep the leaf from holding on to its chunk.
   */
  leaf(token: Token, piece: string): LeafNode {
    const refers = this.input.scanner.flags & Flag.Entity && !this.#expands;
    const { context, doctype } = this;
    return xmlLeaf(token, piece, { context, doctype, dtd: refers ? this.#dtd : undefined });
  }

  /** The piece without its margins. */
  markup(): string {
    const { source, open, close } = this.input.scanner;
    return source.slice(open, close);
  }

  /** The value of a text. */
  text(): string {
    return decodeText(this.markup(), this.#dtd);
  }

  /** The values of a start tag, with the DTD's defaults. */
  attributes(): Attribute[] {
    return this.startTags.attributes(this.input.scanner, this.context.attributeList);
  }

  get #inEntity(): boolean {
    return this.input.scanner !== this.input.outer;
  }

  /** Made on first use, as most documents have neither a DTD nor an entity. */
  get #entities(): Entities {
    const { input } = this;
    this.#entityTable ??= new Entities(this.#dtd, this.#options, (fault) => input.report(fault));
    this.#entityTable.inputLength = input.base + input.outer.close;
    return this.#entityTable;
  }

  #startElement(scanner: XmlScanner, empty: boolean): void {
    const { open } = this;
    const { name } = scanner;
    if (open.depth === 0 || open.isFull) this.#checkDepthAndRoot(scanner);
    if (scanner.flags & Flag.Entity && !this.#inEntity) checkTag(this.input, this.#entities);
    const context = this.startTags.context(scanner, empty, open.scope);
    if (addsDefaults(context)) this.#countDefaults(scanner, context.attributeList!);
    this.context = context;
    this.name = name.text;
    if (!empty) open.push(name, context.scope, this.input.offsetOf(scanner.open));
  }

  #checkDepthAndRoot(scanner: XmlScanner): void {
    const { open, name } = scanner;
    if (this.open.isFull) {
      this.input.reportHere(limitFault('depth', this.open.maxDepth, open));
    }
    if (this.#hasRoot && !this.#fragment) {
      const reason = `<${name.text}> stands after the root element, of which there can be only one`;
      this.#fault('multiple-roots', reason, open, this.#asFragment);
    }
    this.#hasRoot = this.#isPastProlog = true;
  }

  #countDefaults(scanner: XmlScanner, list: AttributeList): void {
    const offset = this.input.offsetOf(scanner.open);
    this.#entities.spend(this.startTags.defaultsSize(scanner, list), offset);
  }

  #endElement(scanner: XmlScanner): Token {
    const { open } = this;
    const { name } = scanner;
    if (!open.isInnermost(name) || open.depth === this.#floor) return this.#endMismatched(scanner);
    this.name = name.text;
    this.#held = undefined;
    open.pop();
    return Token.EndTag;
  }

  /** In `<a><b></a>` the end tag ends `b` first. In `<a></c>` it is stray, as no `c` is open. */
  #endMismatched(scanner: XmlScanner): Token {
    const { open } = this;
    const name = (this.name = scanner.name.text);
    if (open.depth === 0) {
      this.#fault('stray-end-tag', `end tag </${name}> closes nothing`, scanner.open, 'remove it');
      return Token.StrayEndTag;
    }
    const isStray = this.#inEntity || !open.includes(name);
    const reason = `end tag </${name}> does not close ${open.describe(this.input.locator)}`;
    const hint = isStray ? 'correct or remove it' : `add </${open.current!.text}> before it`;
    this.#fault('mismatched-end-tag', reason, scanner.open, hint);
    return isStray ? Token.StrayEndTag : this.#endWithoutTag(Token.EndTag);
  }

  #endUnclosed(scanner: XmlScanner): Token {
    const { open } = this;
    const reason = `the input ends inside ${open.describe(this.input.locator)}`;
    const hint = `add </${open.current!.text}>, or check whether the input was cut off`;
    this.#fault('unclosed-element', reason, scanner.end, hint);
    return this.#endWithoutTag(Token.End);
  }

  #endWithoutTag(held: Token): Token {
    this.name = this.open.current!.text;
    this.#held = held;
    this.open.pop();
    return Token.MissingEndTag;
  }

  #endDocument(scanner: XmlScanner): Token {
    if (this.#hasRoot || this.#fragment) return Token.End;
    this.#hasRoot = true;
    this.#fault('missing-root', 'the document has no root element', scanner.end);
    return Token.End;
  }

  #checkOutsideRoot({ source, start, end }: XmlScanner): void {
    const index = skipSpace(source, start);
    if (index >= end) return;
    const reason = `text cannot stand ${this.#hasRoot ? 'after' : 'before'} the root element`;
    this.#fault('text-outside-root', reason, index, ['remove it', this.#asFragment]);
  }

  /**
   * Checks the entities in a text. If an entity holds markup, the reader goes through the
   * expansion. Returns true if the pieces of the expansion are to be given out in place of the
   * text.
   */
  #followReferences(scanner: XmlScanner): boolean {
    if (this.#inEntity) return false;
    const { input } = this;
    const entities = this.#entities;
    if (!checkText(input, entities, this.#expands && this.#makesNodes)) return false;
    const replacements: ExpandedReference[] = [];
    input.enter(expandText(scanner, entities, replacements), replacements);
    this.#floor = this.open.depth;
    if (!this.#expands) while (this.#inEntity) this.next();
    return this.#expands;
  }

  #readOther(scanner: XmlScanner, token: Token): void {
    if (token === Token.XmlDeclaration) {
      this.#readXmlDeclaration(scanner);
    } else if (token === Token.Doctype) {
      this.#readDoctype(scanner);
    } else if (token === Token.CData && this.open.depth === 0 && !this.#fragment) {
      const reason = 'a CDATA section cannot stand outside the root element';
      this.#fault('text-outside-root', reason, scanner.open);
    }
  }

  #readXmlDeclaration({ open }: XmlScanner): void {
    const { fault, version, encoding, standalone } = readXmlDeclaration(this.markup(), 'document');
    this.declaration = { version, encoding, standalone };
    if (fault !== undefined) this.input.reportHere({ ...fault, offset: open + fault.offset });
  }

  #readDoctype({ open }: XmlScanner): void {
    const { input } = this;
    if (this.#isPastProlog || this.#inEntity) {
      this.#fault('misplaced-doctype', 'there can be one doctype, before the root element', open);
      this.doctype = new DocumentType(this.markup()).data;
      return;
    }
    this.#isPastProlog = true;
    const entities = this.#entities;
    entities.version = this.declaration?.version ?? '1.0';
    entities.dtd.standalone = this.declaration?.standalone === 'yes';
    this.doctype = new DoctypeParser(detach(this.markup()), {
      offset: input.offsetOf(open),
      base: this.#options.base,
      namespaces: this.#options.namespaces ?? true,
      entities,
      report: (fault) => input.report(fault),
    }).parse();
  }

  #fault(code: string, reason: string, index: number, hint?: Hint): void {
    this.input.reportHere({ code, reason, hint, offset: index });
  }
}
