// The types of release 0.1.0, as that release declared them. Compiled, not run: each value of today's
// package must still have the type that it had. The names of classes stand for today's classes.
import type { XmlBuilderOptions } from 'fast-xml-builder';
import type { X2jOptions } from 'fast-xml-parser';
import * as core from 'soxtree';
import * as nodeEntry from 'soxtree/node';
import * as dEntry from 'soxtree/d';
import * as selectEntry from 'soxtree/select';
import * as xpathEntry from 'soxtree/xpath';
import * as objectEntry from 'soxtree/object';

type LimitError = core.LimitError;
type NotSupportedError = core.NotSupportedError;
type ParseError = core.ParseError;
type CDATASection = core.CDATASection;
type Comment = core.Comment;
type DocumentFragment = core.DocumentFragment;
type DocumentType = core.DocumentType;
type Document = core.Document;
type Element = core.Element;
type Endtag = core.Endtag;
type ProcessingInstruction = core.ProcessingInstruction;
type Tag = core.Tag;
type Text = core.Text;
type Scanner = core.Scanner;
type PullParser = core.PullParser;
type StreamListener = core.StreamListener;
type Visitor = core.Visitor;
type Writer = core.Writer;
type LoadError = nodeEntry.LoadError;

core.LimitError satisfies { new (details: ParseErrorDetails): LimitErrorMembers };
core.NotSupportedError satisfies { new (details: ParseErrorDetails): NotSupportedErrorMembers };
core.ParseError satisfies { new (details: ParseErrorDetails): ParseErrorMembers };
core.CDATASection satisfies { new (value?: any): CDATASectionMembers };
core.Comment satisfies { new (value?: any): CommentMembers };
core.DocumentFragment satisfies {
  new (length?: number): DocumentFragmentMembers;
  of: (...nodes: (ChildNode | string)[]) => DocumentFragment;
};
core.DocumentType satisfies { new (markup: string): DocumentTypeMembers };
core.Document satisfies {
  new (length?: number): DocumentMembers;
  of: (...nodes: (ChildNode | string)[]) => Document;
};
core.Element satisfies {
  new (tag: string | Tag): ElementMembers;
  of: (tag: string | Tag, ...items: (ChildNode | string)[]) => Element;
};
core.Endtag satisfies { new (value?: any): EndtagMembers };
core.isNode satisfies (value: unknown) => value is Node;
core.isNode satisfies <N extends Node>(
  value: unknown,
  Class: NodeClass<N>,
  name?: string,
) => value is N;
core.ProcessingInstruction satisfies { new (value?: any): ProcessingInstructionMembers };
core.Tag satisfies { new (markup: string): TagMembers };
core.Text satisfies { new (value?: any): TextMembers };
core.scan satisfies (source: Source, options?: ScanOptions) => Scanner;
core.Scanner satisfies { new (source: Source, options?: ScanOptions): ScannerMembers };
core.parse satisfies (source: Source, options?: ParseOptions) => Document;
core.parseFragment satisfies (source: Source, options?: ParseOptions) => DocumentFragment;
core.parseHTML satisfies (source: Source, options?: ParseOptions) => Document;
core.ELEMENT_NODE satisfies 1;
core.TEXT_NODE satisfies 3;
core.CDATA_SECTION_NODE satisfies 4;
core.PROCESSING_INSTRUCTION_NODE satisfies 7;
core.COMMENT_NODE satisfies 8;
core.DOCUMENT_NODE satisfies 9;
core.DOCUMENT_TYPE_NODE satisfies 10;
core.DOCUMENT_FRAGMENT_NODE satisfies 11;
core.TAG_NODE satisfies -1;
core.ENDTAG_NODE satisfies -2;
core.element satisfies (
  name: string,
  attributes?: Attributes | Content,
  ...children: Content[]
) => Element;
core.fragment satisfies (...children: Content[]) => DocumentFragment;
core.cdata satisfies (value: Value) => CDATASection;
core.comment satisfies (value: Value) => Comment;
core.instruction satisfies (target: string, data?: Value) => ProcessingInstruction;
core.text satisfies (value: Value) => Text;
core.standalone satisfies (element: Element) => Element;
core.tags satisfies {
  readonly [name: string]: TagBuilder;
};
for (const template of [core.html, core.xml]) {
  template`` satisfies Element;
  template<DocumentFragment>`${[] as Content}` satisfies DocumentFragment;
}
core.clone satisfies <N extends Node>(root: N) => N;
core.deepMap satisfies <N extends Node, P extends Pattern>(
  root: N,
  pattern: P,
  map: Mapper<Matched<P>>,
) => N;
core.mapChildren satisfies <N extends ParentNode>(parent: N, map: Mapper) => N;
core.mapChildren satisfies <N extends ParentNode, P extends Pattern>(
  parent: N,
  pattern: P,
  map: Mapper<Matched<P>>,
) => N;
core.normalize satisfies <N extends Node>(root: N) => N;
core.range satisfies <N extends ParentNode>(root: N, from?: Bound, to?: Bound) => N | undefined;
core.subsequence satisfies (root: ParentNode, from?: Bound, to?: Bound) => ChildNode[];
core.sortChildren satisfies <N extends ParentNode>(
  parent: N,
  key?: (child: Element) => SortKey,
) => N;
core.sortChildren satisfies <N extends ParentNode>(
  parent: N,
  compare: (a: Element, b: Element) => number,
) => N;
core.inspect satisfies (root: Node, depth?: number) => string;
core.prettify satisfies <N extends Node>(root: N, options?: PrettifyOptions) => N;
core.unprettify satisfies <N extends Node>(root: N, options?: Pick<PrettifyOptions, 'except'>) => N;
core.renormalize satisfies (source: Source | Node, options?: ParseOptions) => string;
core.toBytes satisfies (node: Node) => Uint8Array<ArrayBuffer>;
core.body satisfies (page: ParentNode) => Element | DocumentFragment;
core.readableText satisfies (root: Node) => string;
core.allOf satisfies <List extends Pattern[]>(...patterns: List) => Guard<MatchedByAll<List>>;
core.anyOf satisfies <List extends Pattern[]>(...patterns: List) => Guard<Matched<List[number]>>;
core.equals satisfies (a: Node, b: Node) => boolean;
core.locate satisfies (root: Node, node: Node) => Position | undefined;
core.events satisfies (
  source: StreamSource,
  options?: StreamOptions,
) => AsyncGenerator<StreamEvent, void, undefined>;
core.parseStream satisfies (
  source: StreamSource,
  listener: Partial<StreamListener>,
  options?: StreamOptions,
) => Promise<void>;
core.PullParser satisfies { new (source: SyncSource, options?: StreamOptions): PullParserMembers };
core.rewrite satisfies (
  source: StreamSource,
  pattern: TwigPattern,
  edit: TwigEdit,
  options?: StreamOptions,
) => AsyncGenerator<string, void, undefined>;
core.rewriteBytes satisfies (
  source: StreamSource,
  pattern: TwigPattern,
  edit: TwigEdit,
  options?: StreamOptions,
) => AsyncGenerator<Uint8Array<ArrayBuffer>, void, undefined>;
core.StreamListener satisfies { new (): StreamListenerMembers };
core.twigs satisfies (
  source: StreamSource,
  pattern: TwigPattern,
  options?: StreamOptions,
) => AsyncGenerator<Element, void, undefined>;
core.REMOVE satisfies symbol;
core.SKIP satisfies symbol;
core.STOP satisfies symbol;
core.transform satisfies <Root extends ParentNode>(root: Root, visitor: NodeVisitor) => Root;
core.Visitor satisfies { new (): VisitorMembers };
core.escapeAttribute satisfies (value: string, quote?: '"' | "'") => string;
core.escapeText satisfies (value: string) => string;
core.unescapeText satisfies (markup: string, entities?: EntityOptions['entities']) => string;
core.Writer satisfies { new (sink: Sink, options?: WriterOptions): WriterMembers };
nodeEntry.LoadError satisfies {
  new (
    code: string,
    message: string,
    details?: {
      status?: number;
      cause?: unknown;
    },
  ): LoadErrorMembers;
};
nodeEntry.load satisfies (
  source: string | URL | AsyncIterable<string | Uint8Array> | LoadableStream,
  options?: LoadOptions,
) => Promise<Document>;
nodeEntry.save satisfies (path: string | URL, document: Node) => Promise<void>;
dEntry.treeToD satisfies (root: ParentNode, options?: DExportOptions) => DRecord[];
dEntry.xmlToDStream satisfies (
  source: StreamSource,
  options?: DExportOptions<TwigPattern> & StreamOptions,
) => AsyncGenerator<DRecord, void, undefined>;
dEntry.dToTree satisfies (
  files: Iterable<Iterable<ReadonlyDRecord>>,
  options?: DImportOptions,
) => Document;
dEntry.dToXmlStream satisfies (
  files: Iterable<StreamSource>,
  options?: DImportOptions & Omit<DStreamOptions, 'base'>,
) => AsyncGenerator<string, void, undefined>;
dEntry.parseD satisfies (source: Source, options?: DReadOptions) => DRecord[];
dEntry.parseDStream satisfies (
  source: StreamSource,
  options?: DStreamOptions,
) => AsyncGenerator<DRecord, void, undefined>;
dEntry.stringifyD satisfies (records: Iterable<ReadonlyDRecord>) => string;
dEntry.stringifyDStream satisfies (
  records: Iterable<ReadonlyDRecord> | AsyncIterable<ReadonlyDRecord>,
) => AsyncGenerator<string, void, undefined>;
selectEntry.select satisfies (root: ParentNode, selector: string) => Element | undefined;
selectEntry.selectAll satisfies (root: ParentNode, selector: string) => Element[];
xpathEntry.xpath satisfies (root: Node, expression: string, options?: XPathOptions) => XPathItem[];
objectEntry.toObject satisfies <Shape = Record<string, unknown>>(
  node: Node,
  options?: X2jOptions,
) => Shape;
objectEntry.fromObject satisfies (
  value: unknown,
  options?: XmlBuilderOptions,
) => Document | DocumentFragment;

export type StillExported = [
  core.Position,
  core.Attribute,
  core.Declaration,
  core.EntityRequest,
  core.EntityResolver,
  core.Limits,
  core.Mode,
  core.Ancestors,
  core.NodeVisitor,
  core.ChildNode,
  core.LeafNode,
  core.Node,
  core.ParentNode,
  core.Pattern,
  core.ScanOptions,
  core.Source,
  core.ParseOptions,
  core.Content,
  core.Attributes,
  core.PrettifyOptions,
  core.StreamSource,
  core.StreamOptions,
  core.StreamEvent,
  core.TwigPattern,
  core.EditResult,
  core.Sink,
  core.WriterOptions,
  nodeEntry.LoadOptions,
  dEntry.DReadOptions,
  dEntry.DExportOptions,
  dEntry.DStreamOptions,
  dEntry.DImportOptions,
  dEntry.DField,
  dEntry.DRecord,
  xpathEntry.XPathItem,
  xpathEntry.XPathOptions,
];

// An option that is gone passes the checks above, since an object may have members to spare.
type Keeps<Today, Keys extends keyof Today> = Keys;
export type StillThere = [
  Keeps<core.Position, keyof Position>,
  Keeps<core.EntityRequest, keyof EntityRequest>,
  Keeps<core.Limits, keyof Limits>,
  Keeps<core.NodeVisitor, keyof NodeVisitor>,
  Keeps<core.ScanOptions, keyof ScanOptions>,
  Keeps<core.ParseOptions, keyof ParseOptions>,
  Keeps<core.PrettifyOptions, keyof PrettifyOptions>,
  Keeps<core.StreamOptions, keyof StreamOptions>,
  Keeps<core.WriterOptions, keyof WriterOptions>,
  Keeps<nodeEntry.LoadOptions, keyof LoadOptions>,
  Keeps<dEntry.DReadOptions, keyof DReadOptions>,
  Keeps<dEntry.DExportOptions, keyof DExportOptions>,
  Keeps<dEntry.DStreamOptions, keyof DStreamOptions>,
  Keeps<dEntry.DImportOptions, keyof DImportOptions>,
  Keeps<xpathEntry.XPathOptions, keyof XPathOptions>,
];

declare const element: Element;
declare const writer: Writer;
element.text = 'can be set';
writer.prettify = true;

interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

interface LimitErrorMembers extends ParseErrorMembers {
  name: string;
}

interface NotSupportedErrorMembers extends ParseErrorMembers {
  name: string;
}

interface ParseErrorMembers extends Error {
  name: string;
  code: string;
  reason: string;
  file: string | undefined;
  line: number;
  column: number;
  offset: number;
}

type Attribute = [name: string, value: string];

type Declaration =
  | ElementDeclaration
  | AttlistDeclaration
  | EntityDeclaration
  | NotationDeclaration
  | ParameterEntityReference
  | CommentData
  | InstructionData;

interface EntityRequest {
  readonly publicId: string | undefined;
  readonly systemId: string;
  readonly base: string | undefined;
}

type EntityResolver = (request: EntityRequest) => string | Uint8Array | undefined;

interface Limits {
  readonly depth?: number;
  readonly entityDepth?: number;
  readonly entityExpansion?: number;
  readonly pieceLength?: number;
}

type Mode = 'xml' | 'html';

interface CDATASectionMembers extends LeafMembers {
  nodeType: typeof core.CDATA_SECTION_NODE;
  nodeName: string;
  text: string;
}

interface CommentMembers extends LeafMembers {
  nodeType: typeof core.COMMENT_NODE;
  nodeName: string;
  text: string;
}

interface DocumentFragmentMembers extends TopLevelMembers {
  nodeType: typeof core.DOCUMENT_FRAGMENT_NODE;
  nodeName: string;
  text: string;
}

interface DocumentTypeMembers extends LeafMembers {
  nodeType: typeof core.DOCUMENT_TYPE_NODE;
  nodeName: string;
  text: string;
  publicId: string | undefined;
  systemId: string | undefined;
  declarations: readonly Declaration[];
}

interface DocumentMembers extends TopLevelMembers {
  nodeType: typeof core.DOCUMENT_NODE;
  nodeName: string;
  root: Element | undefined;
  text: string;
}

interface ElementMembers extends ContainerMembers {
  nodeType: typeof core.ELEMENT_NODE;
  nodeName: string;
  localName: string;
  prefix: string | undefined;
  namespaceURI: string | undefined;
  text: string;
  attributes: Attribute[];
  getAttribute: (name: string) => string | undefined;
  hasAttribute: (name: string) => boolean;
  setAttribute: (name: string, value: string | number | boolean) => this;
  removeAttribute: (name: string) => this;
  endtag: (markup: string | Endtag) => this;
  isEmptyElement: (mode?: Mode) => boolean;
}

interface EndtagMembers extends LeafMembers {
  nodeType: typeof core.ENDTAG_NODE;
  nodeName: string;
  text: string;
}

type Ancestors = readonly ParentNode[];

interface NodeVisitor<Result = unknown> {
  visit?(node: Node, ancestors: Ancestors): Result;
  visitDocumentBegin?(document: Document, ancestors: Ancestors): Result;
  visitDocument?(document: Document, ancestors: Ancestors): Result;
  visitDocumentFragmentBegin?(fragment: DocumentFragment, ancestors: Ancestors): Result;
  visitDocumentFragment?(fragment: DocumentFragment, ancestors: Ancestors): Result;
  visitElementBegin?(element: Element, ancestors: Ancestors): Result;
  visitElement?(element: Element, ancestors: Ancestors): Result;
  visitTag?(tag: Tag, ancestors: Ancestors): Result;
  visitEndtag?(endtag: Endtag, ancestors: Ancestors): Result;
  visitText?(text: Text, ancestors: Ancestors): Result;
  visitComment?(comment: Comment, ancestors: Ancestors): Result;
  visitDocumentType?(doctype: DocumentType, ancestors: Ancestors): Result;
  visitCDATASection?(cdata: CDATASection, ancestors: Ancestors): Result;
  visitProcessingInstruction?(instruction: ProcessingInstruction, ancestors: Ancestors): Result;
}

type ChildNode = Element | LeafNode;

type LeafNode = Tag | Endtag | Text | Comment | CDATASection | ProcessingInstruction | DocumentType;

type Node = ParentNode | LeafNode;

type ParentNode = Document | DocumentFragment | Element;

type Pattern =
  | string
  | RegExp
  | {
      readonly [attribute: string]: AttributePattern;
    }
  | NodeClass
  | ((node: ChildNode, ancestors: Ancestors) => unknown);

interface ProcessingInstructionMembers extends LeafMembers {
  nodeType: typeof core.PROCESSING_INSTRUCTION_NODE;
  nodeName: string;
  text: string;
}

interface TagMembers extends LeafMembers {
  nodeType: typeof core.TAG_NODE;
  nodeName: string;
  text: string;
  localName: string;
  prefix: string | undefined;
  namespaceURI: string | undefined;
  attributes: Attribute[];
  getAttribute: (name: string) => string | undefined;
  hasAttribute: (name: string) => boolean;
}

interface TextMembers extends LeafMembers {
  nodeType: typeof core.TEXT_NODE;
  nodeName: string;
  text: string;
}

interface ScanOptions {
  readonly mode?: Mode;
  readonly encoding?: string;
  readonly recover?: boolean;
  readonly onError?: (error: ParseError) => void;
  readonly namespaces?: boolean;
  readonly base?: string;
}

type Source = string | Uint8Array | ArrayBuffer;

interface ScannerMembers {
  line: number;
  column: number;
  eof: boolean;
  next: () => IteratorResult<LeafNode, void>;
  [Symbol.iterator]: () => this;
}

interface ParseOptions extends ScanOptions, EntityOptions {
  readonly onNode?: (node: Node) => void;
  readonly expandEntities?: boolean;
}

type Content = Node | string | number | bigint | boolean | null | undefined | Iterable<Content>;

type Attributes =
  | {
      readonly [name: string]: Given;
    }
  | Pairs;

interface PrettifyOptions {
  readonly indent?: number | string;
  readonly except?: Pattern;
}

type StreamSource = SyncSource | AsyncIterable<Source> | WebStream;

interface StreamOptions extends ParseOptions {
  readonly signal?: Signal;
}

interface PullParserMembers {
  position: number;
  reset: (source: SyncSource) => void;
  addListener: (listener: PullListener) => void;
  hasNext: () => boolean;
  pull: () => StreamEvent;
  peek: (depth?: number) => StreamEvent;
  unshift: (event: StreamEvent) => void;
  [Symbol.iterator]: () => Generator<StreamEvent, void, undefined>;
}

type StreamEvent =
  | ({
      readonly type: 'xmlDecl';
    } & XmlDeclaration)
  | ({
      readonly type: 'startDoctype';
      readonly name: string;
    } & ExternalId)
  | Declaration
  | {
      readonly type: 'endDoctype';
    }
  | {
      readonly type: 'startElement';
      readonly name: string;
      readonly attributes: Attribute[];
    }
  | {
      readonly type: 'endElement';
      readonly name: string;
    }
  | {
      readonly type: 'text';
      readonly text: string;
    }
  | {
      readonly type: 'cdata';
      readonly text: string;
    }
  | {
      readonly type: 'endDocument';
    };

interface StreamListenerMembers {
  tagStart: (_name: string, _attributes: Attribute[]) => unknown;
  tagEnd: (_name: string) => unknown;
  text: (_text: string) => unknown;
  cdata: (_text: string) => unknown;
  comment: (_text: string) => unknown;
  instruction: (_target: string, _data: string) => unknown;
  xmlDecl: (_version?: string, _encoding?: string, _standalone?: 'yes' | 'no') => unknown;
  doctype: (_name: string, _publicId?: string, _systemId?: string) => unknown;
  doctypeEnd: () => unknown;
  elementDecl: (_declaration: ElementDeclaration) => unknown;
  attlistDecl: (_declaration: AttlistDeclaration) => unknown;
  entityDecl: (_declaration: EntityDeclaration) => unknown;
  notationDecl: (_declaration: NotationDeclaration) => unknown;
  entity: (_name: string) => unknown;
}

type TwigPattern =
  | Exclude<Pattern, RegExp | ((...parameters: never[]) => unknown)>
  | ((tag: Tag, ancestors: readonly Element[]) => unknown);

type EditResult =
  | Node
  | string
  | readonly Content[]
  | typeof core.REMOVE
  | typeof core.SKIP
  | typeof core.STOP
  | undefined
  | void;

interface VisitorMembers {
  visit: (_node: Node, _ancestors?: Ancestors) => unknown;
  visitDocumentBegin: (_document: Document, _ancestors?: Ancestors) => unknown;
  visitDocument: (_document: Document, _ancestors?: Ancestors) => unknown;
  visitDocumentFragmentBegin: (_fragment: DocumentFragment, _ancestors?: Ancestors) => unknown;
  visitDocumentFragment: (_fragment: DocumentFragment, _ancestors?: Ancestors) => unknown;
  visitElementBegin: (_element: Element, _ancestors?: Ancestors) => unknown;
  visitElement: (_element: Element, _ancestors?: Ancestors) => unknown;
  visitTag: (_tag: Tag, _ancestors?: Ancestors) => unknown;
  visitEndtag: (_endtag: Endtag, _ancestors?: Ancestors) => unknown;
  visitText: (_text: Text, _ancestors?: Ancestors) => unknown;
  visitComment: (_comment: Comment, _ancestors?: Ancestors) => unknown;
  visitDocumentType: (_doctype: DocumentType, _ancestors?: Ancestors) => unknown;
  visitCDATASection: (_cdata: CDATASection, _ancestors?: Ancestors) => unknown;
  visitProcessingInstruction: (
    _instruction: ProcessingInstruction,
    _ancestors?: Ancestors,
  ) => unknown;
}

type Sink =
  | {
      write(text: string): unknown;
    }
  | {
      getWriter(): WebWriter;
    };

interface WriterMembers {
  prettify: boolean;
  startElement: (name: string) => this;
  attribute: (name: string, value: Value) => this;
  startAttribute: (name: string) => this;
  endAttribute: () => this;
  finishStartTag: () => this;
  endElement: (name?: string) => this;
  write: (value: Value) => this;
  cdataSection: (content: Value) => this;
  entityReference: (name: string) => this;
  characterReference: (character: number | string) => this;
  comment: (text: Value) => this;
  processingInstruction: (target: string, data?: Value) => this;
  indent: () => this;
  writeNodeTree: (node: Node) => this;
  writeDocument: (document: Document) => this;
  ready: () => Promise<void>;
  end: () => this;
}

interface WriterOptions {
  readonly prettify?: boolean;
  readonly indent?: string;
}

interface LoadErrorMembers extends Error {
  name: string;
  code: string;
  status: number | undefined;
}

interface LoadOptions extends ParseOptions {
  readonly timeout?: number;
  readonly maxBytes?: number;
  readonly signal?: AbortSignal;
}

interface DReadOptions {
  readonly encoding?: string;
  readonly base?: string;
}

interface DExportOptions<RecordPattern = Pattern> {
  readonly record?: RecordPattern;
  readonly raw?: FieldList;
  readonly escapeNames?: boolean;
}

interface DStreamOptions extends DReadOptions {
  readonly signal?: Signal;
}

interface DImportOptions {
  readonly root?: string;
  readonly file?: string;
  readonly record?: string;
  readonly raw?: FieldList;
  readonly escapeNames?: boolean;
  readonly names?: readonly (string | undefined)[];
  readonly filenames?: readonly (string | undefined)[];
  readonly onWarning?: (warning: ParseError) => void;
}

type DField = [name: string, value: string];

type DRecord = DField[];

type XPathItem =
  | Node
  | string
  | number
  | boolean
  | Date
  | null
  | XPathItem[]
  | {
      [key: string]: XPathItem;
    };

interface XPathOptions {
  readonly variables?: Readonly<Record<string, XPathItem>>;
  readonly namespaces?: Readonly<Record<string, string>>;
}

interface ParseErrorDetails extends Position {
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
  readonly file?: string;
  readonly excerpt?: Excerpt;
}

interface ElementDeclaration {
  readonly type: 'elementDecl';
  readonly name: string;
  readonly model: string;
}

interface AttlistDeclaration {
  readonly type: 'attlistDecl';
  readonly name: string;
  readonly attributes: readonly AttributeDefinition[];
}

interface EntityDeclaration extends ExternalId {
  readonly type: 'entityDecl';
  readonly name: string;
  readonly parameter: boolean;
  readonly value: string | undefined;
  readonly notation: string | undefined;
}

interface NotationDeclaration extends ExternalId {
  readonly type: 'notationDecl';
  readonly name: string;
}

interface ParameterEntityReference {
  readonly type: 'parameterEntity';
  readonly name: string;
}

interface CommentData {
  readonly type: 'comment';
  readonly text: string;
}

interface InstructionData {
  readonly type: 'instruction';
  readonly target: string;
  readonly data: string;
}

interface LeafMembers extends NodeMethodsMembers, String {
  text: string;
  accept: (visitor: NodeVisitor) => void;
  walkin: (visitor: NodeVisitor) => void;
}

interface TopLevelMembers extends ContainerMembers {}

interface ContainerMembers extends NodeMethodsMembers, Array<ChildNode> {
  push: (...items: (ChildNode | string)[]) => number;
  unshift: (...items: (ChildNode | string)[]) => number;
  splice: (start: number, deleteCount?: number, ...items: (ChildNode | string)[]) => ChildNode[];
  text: string;
  toString: () => string;
  accept: (visitor: NodeVisitor) => void;
  walkin: (visitor: NodeVisitor) => void;
  children: (<P extends Pattern>(...path: [...Pattern[], P]) => Matched<P>[]) &
    ((...path: Pattern[]) => ChildNode[]);
  child: (<P extends Pattern>(...path: [...Pattern[], P]) => Matched<P> | undefined) &
    ((...path: Pattern[]) => ChildNode | undefined);
  descendants: (<P extends Pattern>(...path: [...Pattern[], P]) => Matched<P>[]) &
    ((...path: Pattern[]) => ChildNode[]);
  descendant: (<P extends Pattern>(...path: [...Pattern[], P]) => Matched<P> | undefined) &
    ((...path: Pattern[]) => ChildNode | undefined);
  matches: (pattern: Pattern) => boolean;
  childText: (name: string) => string | undefined;
  setChildText: (name: string, value: string | number | boolean) => this;
  append: (...content: Content[]) => this;
  prepend: (...content: Content[]) => this;
  insertBefore: <C extends Content>(content: C, ref: ChildNode) => C;
  insertAfter: <C extends Content>(content: C, ref: ChildNode) => C;
  replaceChild: <N extends ChildNode>(content: Content, old: N) => N;
  removeChild: <N extends ChildNode>(child: N) => N;
}

type NodeClass<N extends Node = Node> = abstract new (...parameters: never[]) => N;

type AttributePattern = string | number | boolean | RegExp;

interface EntityOptions {
  readonly entities?:
    'html' | Readonly<Record<string, string>> | ((name: string) => string | undefined);
  readonly resolveEntity?: EntityResolver;
  readonly base?: string;
  readonly limits?: Limits;
}

type Given = Value | null | undefined;

type Pairs = ReadonlyMap<string, Given> | readonly (readonly [name: string, value: Given])[];

type Value = string | number | bigint | boolean;

type TagBuilder = (attributes?: Attributes | Content, ...children: Content[]) => Element;

type Mapper<N = ChildNode> = (node: N) => Content | typeof core.REMOVE | void;

type Matched<P> = P extends '**' | RegExp
  ? ChildNode
  : P extends NodeClass<infer N>
    ? N
    : P extends ((node: ChildNode, ...rest: never[]) => node is infer N extends ChildNode)
      ? N
      : P extends (...parameters: never[]) => unknown
        ? ChildNode
        : Element;

type Bound = Node | null | undefined;

type SortKey = string | number | bigint | Date | undefined;

type Guard<N> = (node: ChildNode, ancestors?: Ancestors) => node is N & ChildNode;

type MatchedByAll<List> = List extends readonly [infer First, ...infer Rest]
  ? Matched<First> & MatchedByAll<Rest>
  : ChildNode;

type SyncSource = Source | Iterable<Source>;

interface WebStream {
  getReader(): {
    read(): Promise<{
      done: boolean;
      value?: Source;
    }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

type PullListener =
  | ((event: StreamEvent) => void)
  | {
      receive(event: StreamEvent): void;
    }
  | Partial<StreamListener>;

type TwigEdit = (twig: Element) => EditResult | PromiseLike<EditResult>;

interface XmlDeclaration {
  readonly version: string | undefined;
  readonly encoding: string | undefined;
  readonly standalone: 'yes' | 'no' | undefined;
}

interface ExternalId {
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
}

interface WebWriter {
  write(text: string): unknown;
  releaseLock(): void;
}

interface LoadableStream {
  getReader(): unknown;
}

type FieldList = readonly string[] | ((name: string) => boolean);

type ReadonlyDRecord = readonly (readonly [name: string, value: string])[];

interface Excerpt {
  readonly before: string;
  readonly after: string;
}

interface AttributeDefinition {
  readonly name: string;
  readonly type: string;
  readonly mode: '#REQUIRED' | '#IMPLIED' | '#FIXED' | undefined;
  readonly value: string | undefined;
}

interface NodeMethodsMembers {
  nodeType: number;
  nodeName: string;
  isDocument(): this is Document;
  isFragment(): this is DocumentFragment;
  isElement(): this is Element;
  isElement<Name extends string>(name: Name | undefined): this is Named<Element, Name>;
  isTag(): this is Tag;
  isTag<Name extends string>(name: Name | undefined): this is Named<Tag, Name>;
  isEndtag(): this is Endtag;
  isEndtag<Name extends string>(name: Name | undefined): this is Named<Endtag, Name>;
  isInstruction(): this is ProcessingInstruction;
  isInstruction<Name extends string>(
    name: Name | undefined,
  ): this is Named<ProcessingInstruction, Name>;
  isDoctype(): this is DocumentType;
  isDoctype<Name extends string>(name: Name | undefined): this is Named<DocumentType, Name>;
  isText(): this is Text;
  isComment(): this is Comment;
  isCDATA(): this is CDATASection;
}

type Named<N, Name> = N & {
  readonly nodeName: Name;
};
