// The types of release 0.2.0, as that release declared them. Compiled, not run: each value of today's
// package must still have the type that it had. The names of exported classes stand for today's
// classes. Methods are written as properties, so that their parameters are compared strictly.
import type { XmlBuilderOptions } from 'fast-xml-builder';
import type { X2jOptions } from 'fast-xml-parser';
import * as core from 'soxtree';
import * as liteEntry from 'soxtree/lite';
import * as nodeEntry from 'soxtree/node';
import * as dEntry from 'soxtree/d';
import * as selectEntry from 'soxtree/select';
import * as xpathEntry from 'soxtree/xpath';
import * as objectEntry from 'soxtree/object';
import * as extractEntry from 'soxtree/extract';
import * as domEntry from 'soxtree/dom';

type LimitError = core.LimitError;
type NotSupportedError = core.NotSupportedError;
type ParseError = core.ParseError;
type CDATASection = core.CDATASection;
type ClassList = core.ClassList;
type Comment = core.Comment;
type DocumentFragment = core.DocumentFragment;
type DocumentType = core.DocumentType;
type Document = core.Document;
type Element = core.Element;
type Tag = core.Tag;
type Endtag = core.Endtag;
type ProcessingInstruction = core.ProcessingInstruction;
type Text = core.Text;
type Scanner = core.Scanner;
type Visitor = core.Visitor;
type Writer = core.Writer;
type StreamListener = core.StreamListener;
type PullParser = core.PullParser;
type LoadError = nodeEntry.LoadError;
type DomAttr = domEntry.Attr;
type DomNamedNodeMap = domEntry.NamedNodeMap;
type DomDocument = domEntry.Document;
type DomElement = domEntry.Element;
type DomNode = domEntry.Node;
type DomDocumentFragment = domEntry.DocumentFragment;
type DomText = domEntry.Text;
type DomCDATASection = domEntry.CDATASection;
type DomComment = domEntry.Comment;
type DomProcessingInstruction = domEntry.ProcessingInstruction;
type DomDocumentType = domEntry.DocumentType;
type DomCharacterData = domEntry.CharacterData;
type DomChildNode = domEntry.ChildNode;
type DomHTMLElement = domEntry.HTMLElement;
type DOMImplementation = domEntry.DOMImplementation;
type DomHTMLCollection<T extends DomElement = DomElement> = domEntry.HTMLCollection<T>;
type DomNodeList<T = DomNode> = domEntry.NodeList<T>;
type DomParentNode = domEntry.ParentNode;
type DOMParser = domEntry.DOMParser;
type DomXMLSerializer = domEntry.XMLSerializer;

(value: Position) => value satisfies core.Position;
(value: core.LimitError) => value satisfies LimitErrorMembers;
core.LimitError satisfies { new (details: ParseErrorDetails): LimitErrorMembers };
(value: core.NotSupportedError) => value satisfies NotSupportedErrorMembers;
core.NotSupportedError satisfies { new (details: ParseErrorDetails): NotSupportedErrorMembers };
(value: core.ParseError) => value satisfies ParseErrorMembers;
core.ParseError satisfies { new (details: ParseErrorDetails): ParseErrorMembers };
(value: Attribute) => value satisfies core.Attribute;
core.escapeAttribute satisfies (value: string, quote?: '"' | "'") => string;
core.escapeText satisfies (value: string) => string;
(value: Limits) => value satisfies core.Limits;
(value: Mode) => value satisfies core.Mode;
core.detach satisfies (text: string) => string;
(value: Declaration) => value satisfies core.Declaration;
core.unescapeText satisfies (markup: string, entities?: EntityOptions['entities']) => string;
(value: EntityRequest) => value satisfies core.EntityRequest;
(value: EntityResolver) => value satisfies core.EntityResolver;
(value: ScanOptions) => value satisfies core.ScanOptions;
(value: Source) => value satisfies core.Source;
(value: core.CDATASection) => value satisfies CDATASectionMembers;
core.CDATASection satisfies { new (value?: any): CDATASectionMembers };
(value: core.ClassList) => value satisfies ClassListMembers;
(value: core.Comment) => value satisfies CommentMembers;
core.Comment satisfies { new (value?: any): CommentMembers };
core.verbatim satisfies (...content: Content[]) => readonly Content[];
(value: Content) => value satisfies core.Content;
(value: core.DocumentFragment) => value satisfies DocumentFragmentMembers;
core.DocumentFragment satisfies {
  new (length?: number): DocumentFragmentMembers;
  of: (...nodes: (ChildNode | string)[]) => DocumentFragment;
  [Symbol.species]: ArrayConstructor;
};
(value: core.DocumentType) => value satisfies DocumentTypeMembers;
core.DocumentType satisfies { new (markup: string): DocumentTypeMembers };
(value: core.Document) => value satisfies DocumentMembers;
core.Document satisfies {
  new (length?: number): DocumentMembers;
  of: (...nodes: (ChildNode | string)[]) => Document;
  [Symbol.species]: ArrayConstructor;
};
(value: core.Element) => value satisfies ElementMembers;
core.Element satisfies {
  new (tag: string | Tag): ElementMembers;
  of: (tag: string | Tag, ...items: (ChildNode | string)[]) => Element;
  [Symbol.species]: ArrayConstructor;
};
(value: core.Endtag) => value satisfies EndtagMembers;
core.Endtag satisfies { new (value?: any): EndtagMembers };
(value: Ancestors) => value satisfies core.Ancestors;
(value: NodeVisitor<unknown>) => value satisfies core.NodeVisitor<unknown>;
core.isNode satisfies (value: unknown) => value is Node;
core.isNode satisfies <N extends Node>(
  value: unknown,
  Class: NodeClass<N>,
  name?: string,
) => value is N;
(value: ChildNode) => value satisfies core.ChildNode;
(value: LeafNode) => value satisfies core.LeafNode;
(value: Node) => value satisfies core.Node;
(value: ParentNode) => value satisfies core.ParentNode;
(value: Pattern) => value satisfies core.Pattern;
(value: core.ProcessingInstruction) => value satisfies ProcessingInstructionMembers;
core.ProcessingInstruction satisfies { new (value?: any): ProcessingInstructionMembers };
(value: core.Tag) => value satisfies TagMembers;
core.Tag satisfies { new (markup: string): TagMembers };
(value: core.Text) => value satisfies TextMembers;
core.Text satisfies { new (value?: any): TextMembers };
(value: FragmentOptions) => value satisfies core.FragmentOptions;
(value: ParseOptions) => value satisfies core.ParseOptions;
core.parse satisfies (source: Source, options?: ParseOptions) => Document;
core.parseFragment satisfies (source: Source, options?: FragmentOptions) => DocumentFragment;
core.parseHTML satisfies (source: Source, options?: ParseOptions) => Document;
core.scan satisfies (source: Source, options?: ScanOptions) => Scanner;
(value: core.Scanner) => value satisfies ScannerMembers;
core.Scanner satisfies { new (source: Source, options?: ScanOptions): ScannerMembers };
core.clone satisfies <N extends Node>(root: N) => N;
core.REMOVE satisfies symbol;
core.SKIP satisfies symbol;
core.STOP satisfies symbol;
(value: EditResult) => value satisfies core.EditResult;
core.prettify satisfies <N extends Node>(root: N, { indent, except }?: PrettifyOptions) => N;
core.unprettify satisfies <N extends Node>(
  root: N,
  { except }?: Pick<PrettifyOptions, 'except'>,
) => N;
(value: PrettifyOptions) => value satisfies core.PrettifyOptions;
core.normalize satisfies <N extends Node>(root: N) => N;
core.replaceText satisfies <Rest extends unknown[] = string[]>(
  node: Node,
  search: string | RegExp,
  replacement: Replacement<Rest>,
) => number;
core.reorder satisfies <N extends ParentNode>(parent: N, order?: SortOrder) => N;
core.allOf satisfies <First extends Pattern, Rest extends PatternOn<Matched<First>>[]>(
  first: First,
  ...rest: Rest
) => Guard<MatchedByAll<[First, ...Rest]>>;
core.allOf satisfies <List extends Pattern[]>(...patterns: List) => Guard<MatchedByAll<List>>;
core.anyOf satisfies <List extends Pattern[]>(...patterns: List) => Guard<Matched<List[number]>>;
core.equals satisfies (a: Node, b: Node) => boolean;
core.locate satisfies (root: Node, node: Node) => Position | undefined;
core.locateRange satisfies (node: Tag | Endtag) => undefined;
core.locateRange satisfies (node: ParentNode | Exclude<LeafNode, Tag | Endtag>) => PositionRange;
core.locateRange satisfies (node: Node) => PositionRange | undefined;
(value: PositionRange) => value satisfies core.PositionRange;
core.xmlDocument satisfies (root: Element, given?: XmlDocumentOptions) => Document;
(value: XmlDocumentOptions) => value satisfies core.XmlDocumentOptions;
core.element satisfies (
  name: string,
  attributes?: Attributes | Content,
  ...children: Content[]
) => Element;
core.fragment satisfies (...children: Content[]) => DocumentFragment;
core.cdata satisfies (value: Value) => CDATASection;
core.comment satisfies (value: Value) => Comment;
core.doctype satisfies (
  name: string,
  publicId?: string | null,
  systemId?: string | null,
) => DocumentType;
core.instruction satisfies (target: string, data?: Value) => ProcessingInstruction;
core.text satisfies (value: Value) => Text;
(value: Attributes) => value satisfies core.Attributes;
core.tags satisfies Tags;
core.html satisfies Template<Element>;
(core.html<DocumentFragment>) satisfies Template<DocumentFragment>;
core.xml satisfies Template<Element>;
(core.xml<DocumentFragment>) satisfies Template<DocumentFragment>;
core.transform satisfies <Root extends ParentNode>(root: Root, visitor: NodeVisitor) => Root;
(value: core.Visitor) => value satisfies VisitorMembers;
core.Visitor satisfies { new (): VisitorMembers };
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
core.sortChildren satisfies <N extends ParentNode>(parent: N, order?: SortOrder) => N;
core.range satisfies <N extends ParentNode>(root: N, from?: Bound, to?: Bound) => N | undefined;
core.subsequence satisfies (root: ParentNode, from?: Bound, to?: Bound) => ChildNode[];
core.standalone satisfies (element: Element) => Element;
core.inspect satisfies (root: Node, depth?: number) => string;
core.renormalize satisfies (source: Source | Node, options?: ParseOptions) => string;
core.toBytes satisfies (node: Node) => Uint8Array<ArrayBuffer>;
(value: Sink) => value satisfies core.Sink;
(value: core.Writer) => value satisfies WriterMembers;
core.Writer satisfies { new (sink: Sink, options?: WriterOptions): WriterMembers };
(value: WriterOptions) => value satisfies core.WriterOptions;
(value: StreamSource) => value satisfies core.StreamSource;
(value: StreamOptions) => value satisfies core.StreamOptions;
core.events satisfies (
  source: StreamSource,
  options?: StreamOptions,
) => AsyncGenerator<StreamEvent, void, undefined>;
(value: StreamEvent) => value satisfies core.StreamEvent;
core.parseStream satisfies (
  source: StreamSource,
  listener: Partial<StreamListener>,
  options?: StreamOptions,
) => Promise<void>;
(value: core.StreamListener) => value satisfies StreamListenerMembers;
core.StreamListener satisfies { new (): StreamListenerMembers };
(value: core.PullParser) => value satisfies PullParserMembers;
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
core.twigs satisfies (
  source: StreamSource,
  pattern: TwigPattern,
  options?: StreamOptions,
) => AsyncGenerator<Element, void, undefined>;
(value: TwigPattern) => value satisfies core.TwigPattern;
core.body satisfies (page: ParentNode) => Element | DocumentFragment;
core.readableText satisfies (node: Node, options?: ReadableTextOptions) => string;
core.readableText satisfies (node: Node, index: number) => string;
(value: ReadableTextOptions) => value satisfies core.ReadableTextOptions;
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
(value: liteEntry.Position) => value satisfies core.Position;
liteEntry.LimitError satisfies typeof core.LimitError;
liteEntry.NotSupportedError satisfies typeof core.NotSupportedError;
liteEntry.ParseError satisfies typeof core.ParseError;
(value: liteEntry.Attribute) => value satisfies core.Attribute;
liteEntry.escapeAttribute satisfies typeof core.escapeAttribute;
liteEntry.escapeText satisfies typeof core.escapeText;
(value: liteEntry.Limits) => value satisfies core.Limits;
(value: liteEntry.Mode) => value satisfies core.Mode;
liteEntry.detach satisfies typeof core.detach;
(value: liteEntry.Declaration) => value satisfies core.Declaration;
liteEntry.unescapeText satisfies typeof core.unescapeText;
(value: liteEntry.EntityRequest) => value satisfies core.EntityRequest;
(value: liteEntry.EntityResolver) => value satisfies core.EntityResolver;
(value: liteEntry.ScanOptions) => value satisfies core.ScanOptions;
(value: liteEntry.Source) => value satisfies core.Source;
liteEntry.CDATASection satisfies typeof core.CDATASection;
(value: liteEntry.ClassList) => value satisfies core.ClassList;
liteEntry.Comment satisfies typeof core.Comment;
liteEntry.verbatim satisfies typeof core.verbatim;
(value: liteEntry.Content) => value satisfies core.Content;
liteEntry.DocumentFragment satisfies typeof core.DocumentFragment;
liteEntry.DocumentType satisfies typeof core.DocumentType;
liteEntry.Document satisfies typeof core.Document;
liteEntry.Element satisfies typeof core.Element;
liteEntry.Endtag satisfies typeof core.Endtag;
(value: liteEntry.Ancestors) => value satisfies core.Ancestors;
(value: liteEntry.NodeVisitor<unknown>) => value satisfies core.NodeVisitor<unknown>;
liteEntry.isNode satisfies typeof core.isNode;
(value: liteEntry.ChildNode) => value satisfies core.ChildNode;
(value: liteEntry.LeafNode) => value satisfies core.LeafNode;
(value: liteEntry.Node) => value satisfies core.Node;
(value: liteEntry.ParentNode) => value satisfies core.ParentNode;
(value: liteEntry.Pattern) => value satisfies core.Pattern;
liteEntry.ProcessingInstruction satisfies typeof core.ProcessingInstruction;
liteEntry.Tag satisfies typeof core.Tag;
liteEntry.Text satisfies typeof core.Text;
(value: liteEntry.FragmentOptions) => value satisfies core.FragmentOptions;
(value: liteEntry.ParseOptions) => value satisfies core.ParseOptions;
liteEntry.parse satisfies typeof core.parse;
liteEntry.parseFragment satisfies typeof core.parseFragment;
liteEntry.parseHTML satisfies typeof core.parseHTML;
liteEntry.scan satisfies typeof core.scan;
liteEntry.Scanner satisfies typeof core.Scanner;
liteEntry.clone satisfies typeof core.clone;
liteEntry.REMOVE satisfies typeof core.REMOVE;
liteEntry.SKIP satisfies typeof core.SKIP;
liteEntry.STOP satisfies typeof core.STOP;
(value: liteEntry.EditResult) => value satisfies core.EditResult;
liteEntry.prettify satisfies typeof core.prettify;
liteEntry.unprettify satisfies typeof core.unprettify;
(value: liteEntry.PrettifyOptions) => value satisfies core.PrettifyOptions;
liteEntry.normalize satisfies typeof core.normalize;
liteEntry.replaceText satisfies typeof core.replaceText;
liteEntry.reorder satisfies typeof core.reorder;
liteEntry.allOf satisfies typeof core.allOf;
liteEntry.anyOf satisfies typeof core.anyOf;
liteEntry.equals satisfies typeof core.equals;
liteEntry.locate satisfies typeof core.locate;
liteEntry.locateRange satisfies typeof core.locateRange;
(value: liteEntry.PositionRange) => value satisfies core.PositionRange;
liteEntry.xmlDocument satisfies typeof core.xmlDocument;
(value: liteEntry.XmlDocumentOptions) => value satisfies core.XmlDocumentOptions;
liteEntry.element satisfies typeof core.element;
liteEntry.fragment satisfies typeof core.fragment;
liteEntry.cdata satisfies typeof core.cdata;
liteEntry.comment satisfies typeof core.comment;
liteEntry.doctype satisfies typeof core.doctype;
liteEntry.instruction satisfies typeof core.instruction;
liteEntry.text satisfies typeof core.text;
(value: liteEntry.Attributes) => value satisfies core.Attributes;
liteEntry.tags satisfies typeof core.tags;
liteEntry.html satisfies typeof core.html;
liteEntry.xml satisfies typeof core.xml;
liteEntry.transform satisfies typeof core.transform;
liteEntry.Visitor satisfies typeof core.Visitor;
liteEntry.deepMap satisfies typeof core.deepMap;
liteEntry.mapChildren satisfies typeof core.mapChildren;
liteEntry.sortChildren satisfies typeof core.sortChildren;
liteEntry.range satisfies typeof core.range;
liteEntry.subsequence satisfies typeof core.subsequence;
liteEntry.standalone satisfies typeof core.standalone;
liteEntry.inspect satisfies typeof core.inspect;
liteEntry.renormalize satisfies typeof core.renormalize;
liteEntry.toBytes satisfies typeof core.toBytes;
(value: liteEntry.Sink) => value satisfies core.Sink;
liteEntry.Writer satisfies typeof core.Writer;
(value: liteEntry.WriterOptions) => value satisfies core.WriterOptions;
(value: liteEntry.StreamSource) => value satisfies core.StreamSource;
(value: liteEntry.StreamOptions) => value satisfies core.StreamOptions;
liteEntry.events satisfies typeof core.events;
(value: liteEntry.StreamEvent) => value satisfies core.StreamEvent;
liteEntry.parseStream satisfies typeof core.parseStream;
liteEntry.StreamListener satisfies typeof core.StreamListener;
liteEntry.PullParser satisfies typeof core.PullParser;
liteEntry.rewrite satisfies typeof core.rewrite;
liteEntry.rewriteBytes satisfies typeof core.rewriteBytes;
liteEntry.twigs satisfies typeof core.twigs;
(value: liteEntry.TwigPattern) => value satisfies core.TwigPattern;
liteEntry.body satisfies typeof core.body;
liteEntry.readableText satisfies typeof core.readableText;
(value: liteEntry.ReadableTextOptions) => value satisfies core.ReadableTextOptions;
liteEntry.ELEMENT_NODE satisfies typeof core.ELEMENT_NODE;
liteEntry.TEXT_NODE satisfies typeof core.TEXT_NODE;
liteEntry.CDATA_SECTION_NODE satisfies typeof core.CDATA_SECTION_NODE;
liteEntry.PROCESSING_INSTRUCTION_NODE satisfies typeof core.PROCESSING_INSTRUCTION_NODE;
liteEntry.COMMENT_NODE satisfies typeof core.COMMENT_NODE;
liteEntry.DOCUMENT_NODE satisfies typeof core.DOCUMENT_NODE;
liteEntry.DOCUMENT_TYPE_NODE satisfies typeof core.DOCUMENT_TYPE_NODE;
liteEntry.DOCUMENT_FRAGMENT_NODE satisfies typeof core.DOCUMENT_FRAGMENT_NODE;
liteEntry.TAG_NODE satisfies typeof core.TAG_NODE;
liteEntry.ENDTAG_NODE satisfies typeof core.ENDTAG_NODE;
(value: nodeEntry.LoadError) => value satisfies LoadErrorMembers;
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
  source: string | URL | StreamSource | WebStream,
  options?: LoadOptions,
) => Promise<Document>;
(value: LoadOptions) => value satisfies nodeEntry.LoadOptions;
nodeEntry.save satisfies (path: string | URL, document: Node) => Promise<void>;
(value: DReadOptions) => value satisfies dEntry.DReadOptions;
dEntry.treeToD satisfies (root: ParentNode, options?: DExportOptions) => DRecord[];
dEntry.xmlToDStream satisfies (
  source: StreamSource,
  options?: DExportOptions<TwigPattern> & StreamOptions,
) => AsyncGenerator<DRecord, void, undefined>;
(value: DExportOptions<unknown>) => value satisfies dEntry.DExportOptions<unknown>;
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
(value: DStreamOptions) => value satisfies dEntry.DStreamOptions;
(value: DImportOptions) => value satisfies dEntry.DImportOptions;
(value: DField) => value satisfies dEntry.DField;
(value: DRecord) => value satisfies dEntry.DRecord;
dEntry.stringifyD satisfies (records: Iterable<ReadonlyDRecord>) => string;
dEntry.stringifyDStream satisfies (
  records: Iterable<ReadonlyDRecord> | AsyncIterable<ReadonlyDRecord>,
) => AsyncGenerator<string, void, undefined>;
selectEntry.css satisfies (
  selector: string,
) => (node: Node, ancestors?: Ancestors) => node is Element;
selectEntry.select satisfies (root: ParentNode, selector: string) => Element | undefined;
selectEntry.selectAll satisfies (root: ParentNode, selector: string) => Element[];
xpathEntry.xpath satisfies (node: Node, expression: string, options?: XPathOptions) => XPathItem[];
xpathEntry.xpathBoolean satisfies (
  node: Node,
  expression: string,
  options?: XPathOptions,
) => boolean;
xpathEntry.xpathNodes satisfies (node: Node, expression: string, options?: XPathOptions) => Node[];
xpathEntry.xpathNumber satisfies (node: Node, expression: string, options?: XPathOptions) => number;
xpathEntry.xpathString satisfies (node: Node, expression: string, options?: XPathOptions) => string;
(value: XPathItem) => value satisfies xpathEntry.XPathItem;
(value: XPathOptions) => value satisfies xpathEntry.XPathOptions;
objectEntry.fromObject satisfies (
  value: unknown,
  options?: XmlBuilderOptions,
) => Document | DocumentFragment;
objectEntry.toObject satisfies <Shape = Record<string, unknown>>(
  node: Node,
  options?: X2jOptions,
) => Shape;
extractEntry.mainContent satisfies (page: ParentNode, options?: MainContentOptions) => MainContent;
(value: MainContent) => value satisfies extractEntry.MainContent;
(value: MainContentOptions) => value satisfies extractEntry.MainContentOptions;
extractEntry.toMarkdown satisfies (node: Node, options?: MarkdownOptions) => string;
(value: MarkdownOptions) => value satisfies extractEntry.MarkdownOptions;
(value: domEntry.Attr) => value satisfies DomAttrMembers;
domEntry.Attr satisfies {
  new (): DomAttrMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.NamedNodeMap) => value satisfies DomNamedNodeMapMembers;
domEntry.NamedNodeMap satisfies { new (): DomNamedNodeMapMembers };
domEntry.fromDOM satisfies (node: DomDocument) => Document;
domEntry.fromDOM satisfies (node: DomElement) => Element | undefined;
domEntry.fromDOM satisfies (node: DomNode) => Node | undefined;
domEntry.toDOM satisfies (node: Document) => DomDocument;
domEntry.toDOM satisfies (node: Element) => DomElement;
domEntry.toDOM satisfies (node: DocumentFragment) => DomDocumentFragment;
domEntry.toDOM satisfies (node: Text) => DomText;
domEntry.toDOM satisfies (node: CDATASection) => DomCDATASection;
domEntry.toDOM satisfies (node: Comment) => DomComment;
domEntry.toDOM satisfies (node: ProcessingInstruction) => DomProcessingInstruction;
domEntry.toDOM satisfies (node: DocumentType) => DomDocumentType;
domEntry.toDOM satisfies (node: Node) => DomNode;
(value: domEntry.CDATASection) => value satisfies DomCDATASectionMembers;
domEntry.CDATASection satisfies {
  new (): DomCDATASectionMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.CharacterData) => value satisfies DomCharacterDataMembers;
domEntry.CharacterData satisfies {
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.Comment) => value satisfies DomCommentMembers;
domEntry.Comment satisfies {
  new (): DomCommentMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.ProcessingInstruction) => value satisfies DomProcessingInstructionMembers;
domEntry.ProcessingInstruction satisfies {
  new (): DomProcessingInstructionMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.Text) => value satisfies DomTextMembers;
domEntry.Text satisfies {
  new (): DomTextMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.ChildNode) => value satisfies DomChildNodeMembers;
(value: domEntry.Document) => value satisfies DomDocumentMembers;
domEntry.Document satisfies {
  new (): DomDocumentMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.DocumentFragment) => value satisfies DomDocumentFragmentMembers;
domEntry.DocumentFragment satisfies {
  new (): DomDocumentFragmentMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.DocumentType) => value satisfies DomDocumentTypeMembers;
domEntry.DocumentType satisfies {
  new (): DomDocumentTypeMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.Element) => value satisfies DomElementMembers;
domEntry.Element satisfies {
  new (): DomElementMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
domEntry.DOMException satisfies DOMExceptionClass;
(value: domEntry.HTMLElement) => value satisfies DomHTMLElementMembers;
domEntry.HTMLElement satisfies {
  new (): DomHTMLElementMembers;
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.DOMImplementation) => value satisfies DOMImplementationMembers;
domEntry.DOMImplementation satisfies { new (): DOMImplementationMembers };
(value: domEntry.HTMLCollection<DomElement>) =>
  value satisfies DomHTMLCollectionMembers<DomElement>;
domEntry.HTMLCollection satisfies {
  new <T extends DomElement = DomElement>(): DomHTMLCollectionMembers<T>;
};
(value: domEntry.NodeList<unknown>) => value satisfies DomNodeListMembers<unknown>;
domEntry.NodeList satisfies { new <T = DomNode>(): DomNodeListMembers<T> };
(value: domEntry.Node) => value satisfies DomNodeMembers;
domEntry.Node satisfies {
  ELEMENT_NODE: 1;
  ATTRIBUTE_NODE: 2;
  TEXT_NODE: 3;
  CDATA_SECTION_NODE: 4;
  ENTITY_REFERENCE_NODE: 5;
  ENTITY_NODE: 6;
  PROCESSING_INSTRUCTION_NODE: 7;
  COMMENT_NODE: 8;
  DOCUMENT_NODE: 9;
  DOCUMENT_TYPE_NODE: 10;
  DOCUMENT_FRAGMENT_NODE: 11;
  NOTATION_NODE: 12;
  DOCUMENT_POSITION_DISCONNECTED: 1;
  DOCUMENT_POSITION_PRECEDING: 2;
  DOCUMENT_POSITION_FOLLOWING: 4;
  DOCUMENT_POSITION_CONTAINS: 8;
  DOCUMENT_POSITION_CONTAINED_BY: 16;
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
(value: domEntry.ParentNode) => value satisfies DomParentNodeMembers;
(value: domEntry.DOMParser) => value satisfies DOMParserMembers;
domEntry.DOMParser satisfies { new (options?: DOMParserOptions): DOMParserMembers };
(value: domEntry.XMLSerializer) => value satisfies DomXMLSerializerMembers;
domEntry.XMLSerializer satisfies { new (): DomXMLSerializerMembers };
(value: DOMParserOptions) => value satisfies domEntry.DOMParserOptions;
domEntry.ParseError satisfies typeof core.ParseError;

export type StillExported = [
  core.Position,
  core.LimitError,
  core.NotSupportedError,
  core.ParseError,
  core.Attribute,
  core.Limits,
  core.Mode,
  core.Declaration,
  core.EntityRequest,
  core.EntityResolver,
  core.ScanOptions,
  core.Source,
  core.CDATASection,
  core.ClassList,
  core.Comment,
  core.Content,
  core.DocumentFragment,
  core.DocumentType,
  core.Document,
  core.Element,
  core.Endtag,
  core.Ancestors,
  core.NodeVisitor<unknown>,
  core.ChildNode,
  core.LeafNode,
  core.Node,
  core.ParentNode,
  core.Pattern,
  core.ProcessingInstruction,
  core.Tag,
  core.Text,
  core.FragmentOptions,
  core.ParseOptions,
  core.Scanner,
  core.EditResult,
  core.PrettifyOptions,
  core.PositionRange,
  core.XmlDocumentOptions,
  core.Attributes,
  core.Visitor,
  core.Sink,
  core.Writer,
  core.WriterOptions,
  core.StreamSource,
  core.StreamOptions,
  core.StreamEvent,
  core.StreamListener,
  core.PullParser,
  core.TwigPattern,
  core.ReadableTextOptions,
  liteEntry.Position,
  liteEntry.LimitError,
  liteEntry.NotSupportedError,
  liteEntry.ParseError,
  liteEntry.Attribute,
  liteEntry.Limits,
  liteEntry.Mode,
  liteEntry.Declaration,
  liteEntry.EntityRequest,
  liteEntry.EntityResolver,
  liteEntry.ScanOptions,
  liteEntry.Source,
  liteEntry.CDATASection,
  liteEntry.ClassList,
  liteEntry.Comment,
  liteEntry.Content,
  liteEntry.DocumentFragment,
  liteEntry.DocumentType,
  liteEntry.Document,
  liteEntry.Element,
  liteEntry.Endtag,
  liteEntry.Ancestors,
  liteEntry.NodeVisitor<unknown>,
  liteEntry.ChildNode,
  liteEntry.LeafNode,
  liteEntry.Node,
  liteEntry.ParentNode,
  liteEntry.Pattern,
  liteEntry.ProcessingInstruction,
  liteEntry.Tag,
  liteEntry.Text,
  liteEntry.FragmentOptions,
  liteEntry.ParseOptions,
  liteEntry.Scanner,
  liteEntry.EditResult,
  liteEntry.PrettifyOptions,
  liteEntry.PositionRange,
  liteEntry.XmlDocumentOptions,
  liteEntry.Attributes,
  liteEntry.Visitor,
  liteEntry.Sink,
  liteEntry.Writer,
  liteEntry.WriterOptions,
  liteEntry.StreamSource,
  liteEntry.StreamOptions,
  liteEntry.StreamEvent,
  liteEntry.StreamListener,
  liteEntry.PullParser,
  liteEntry.TwigPattern,
  liteEntry.ReadableTextOptions,
  nodeEntry.LoadError,
  nodeEntry.LoadOptions,
  dEntry.DReadOptions,
  dEntry.DExportOptions<unknown>,
  dEntry.DStreamOptions,
  dEntry.DImportOptions,
  dEntry.DField,
  dEntry.DRecord,
  xpathEntry.XPathItem,
  xpathEntry.XPathOptions,
  extractEntry.MainContent,
  extractEntry.MainContentOptions,
  extractEntry.MarkdownOptions,
  domEntry.Attr,
  domEntry.NamedNodeMap,
  domEntry.CDATASection,
  domEntry.CharacterData,
  domEntry.Comment,
  domEntry.ProcessingInstruction,
  domEntry.Text,
  domEntry.ChildNode,
  domEntry.Document,
  domEntry.DocumentFragment,
  domEntry.DocumentType,
  domEntry.Element,
  domEntry.DOMException,
  domEntry.HTMLElement,
  domEntry.DOMImplementation,
  domEntry.HTMLCollection<DomElement>,
  domEntry.NodeList<unknown>,
  domEntry.Node,
  domEntry.ParentNode,
  domEntry.DOMParser,
  domEntry.XMLSerializer,
  domEntry.DOMParserOptions,
  domEntry.ParseError,
];

// An option that is gone passes the checks above, since an object may have members to spare.
type Keeps<Today, Keys extends keyof Today> = Keys;
export type StillThere = [
  Keeps<core.Position, keyof Position>,
  Keeps<core.LimitError, keyof LimitErrorMembers>,
  Keeps<core.NotSupportedError, keyof NotSupportedErrorMembers>,
  Keeps<core.ParseError, keyof ParseErrorMembers>,
  Keeps<core.Attribute, keyof Attribute>,
  Keeps<core.Limits, keyof Limits>,
  Keeps<core.EntityRequest, keyof EntityRequest>,
  Keeps<core.EntityResolver, keyof EntityResolver>,
  Keeps<core.ScanOptions, keyof ScanOptions>,
  Keeps<core.CDATASection, keyof CDATASectionMembers>,
  Keeps<core.ClassList, keyof ClassListMembers>,
  Keeps<core.Comment, keyof CommentMembers>,
  Keeps<core.DocumentFragment, keyof DocumentFragmentMembers>,
  Keeps<core.DocumentType, keyof DocumentTypeMembers>,
  Keeps<core.Document, keyof DocumentMembers>,
  Keeps<core.Element, keyof ElementMembers>,
  Keeps<core.Endtag, keyof EndtagMembers>,
  Keeps<core.Ancestors, keyof Ancestors>,
  Keeps<core.NodeVisitor<unknown>, keyof NodeVisitor<unknown>>,
  Keeps<core.ProcessingInstruction, keyof ProcessingInstructionMembers>,
  Keeps<core.Tag, keyof TagMembers>,
  Keeps<core.Text, keyof TextMembers>,
  Keeps<core.FragmentOptions, keyof FragmentOptions>,
  Keeps<core.ParseOptions, keyof ParseOptions>,
  Keeps<core.Scanner, keyof ScannerMembers>,
  Keeps<core.PrettifyOptions, keyof PrettifyOptions>,
  Keeps<core.PositionRange, keyof PositionRange>,
  Keeps<core.XmlDocumentOptions, keyof XmlDocumentOptions>,
  Keeps<core.Visitor, keyof VisitorMembers>,
  Keeps<core.Writer, keyof WriterMembers>,
  Keeps<core.WriterOptions, keyof WriterOptions>,
  Keeps<core.StreamOptions, keyof StreamOptions>,
  Keeps<core.StreamListener, keyof StreamListenerMembers>,
  Keeps<core.PullParser, keyof PullParserMembers>,
  Keeps<core.ReadableTextOptions, keyof ReadableTextOptions>,
  Keeps<nodeEntry.LoadError, keyof LoadErrorMembers>,
  Keeps<nodeEntry.LoadOptions, keyof LoadOptions>,
  Keeps<dEntry.DReadOptions, keyof DReadOptions>,
  Keeps<dEntry.DExportOptions<unknown>, keyof DExportOptions<unknown>>,
  Keeps<dEntry.DStreamOptions, keyof DStreamOptions>,
  Keeps<dEntry.DImportOptions, keyof DImportOptions>,
  Keeps<dEntry.DField, keyof DField>,
  Keeps<dEntry.DRecord, keyof DRecord>,
  Keeps<xpathEntry.XPathOptions, keyof XPathOptions>,
  Keeps<extractEntry.MainContent, keyof MainContent>,
  Keeps<extractEntry.MainContentOptions, keyof MainContentOptions>,
  Keeps<extractEntry.MarkdownOptions, keyof MarkdownOptions>,
  Keeps<domEntry.Attr, keyof DomAttrMembers>,
  Keeps<domEntry.NamedNodeMap, keyof DomNamedNodeMapMembers>,
  Keeps<domEntry.CDATASection, keyof DomCDATASectionMembers>,
  Keeps<domEntry.CharacterData, keyof DomCharacterDataMembers>,
  Keeps<domEntry.Comment, keyof DomCommentMembers>,
  Keeps<domEntry.ProcessingInstruction, keyof DomProcessingInstructionMembers>,
  Keeps<domEntry.Text, keyof DomTextMembers>,
  Keeps<domEntry.ChildNode, keyof DomChildNodeMembers>,
  Keeps<domEntry.Document, keyof DomDocumentMembers>,
  Keeps<domEntry.DocumentFragment, keyof DomDocumentFragmentMembers>,
  Keeps<domEntry.DocumentType, keyof DomDocumentTypeMembers>,
  Keeps<domEntry.Element, keyof DomElementMembers>,
  Keeps<domEntry.DOMException, keyof DOMException>,
  Keeps<domEntry.HTMLElement, keyof DomHTMLElementMembers>,
  Keeps<domEntry.DOMImplementation, keyof DOMImplementationMembers>,
  Keeps<domEntry.HTMLCollection<DomElement>, keyof DomHTMLCollectionMembers<DomElement>>,
  Keeps<domEntry.NodeList<unknown>, keyof DomNodeListMembers<unknown>>,
  Keeps<domEntry.Node, keyof DomNodeMembers>,
  Keeps<domEntry.ParentNode, keyof DomParentNodeMembers>,
  Keeps<domEntry.DOMParser, keyof DOMParserMembers>,
  Keeps<domEntry.XMLSerializer, keyof DomXMLSerializerMembers>,
  Keeps<domEntry.DOMParserOptions, keyof DOMParserOptions>,
];

// A member that has become read-only passes them too.
declare function given<Value>(): Value;
(value: core.LimitError) => {
  value.name = value.name;
};
(value: core.NotSupportedError) => {
  value.name = value.name;
};
(value: core.ParseError) => {
  value.name = value.name;
};
(value: core.ClassList) => {
  value.value = given<string>();
};
(value: core.DocumentFragment) => {
  value.innerHTML = given<string>();
};
(value: core.Document) => {
  value.innerHTML = given<string>();
};
(value: core.Element) => {
  value.text = given<string | number | bigint | boolean>();
  value.innerHTML = given<string>();
};
(value: core.Writer) => {
  value.prettify = value.prettify;
};
(value: nodeEntry.LoadError) => {
  value.name = value.name;
};
(value: extractEntry.MainContent) => {
  value.content = value.content;
  value.title = value.title;
  value.byline = value.byline;
  value.published = value.published;
  value.language = value.language;
  value.siteName = value.siteName;
};
(value: domEntry.Attr) => {
  value.value = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.CDATASection) => {
  value.data = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.CharacterData) => {
  value.data = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.Comment) => {
  value.data = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.ProcessingInstruction) => {
  value.data = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.Text) => {
  value.data = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.ChildNode) => {
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.Document) => {
  value.documentURI = given<string>();
  value.title = given<string>();
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.DocumentFragment) => {
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.DocumentType) => {
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.Element) => {
  value.textContent = given<string | null>();
  value.id = given<string>();
  value.className = given<string>();
  value.innerHTML = given<string>();
  value.outerHTML = given<string>();
  value.nodeValue = given<string | null>();
};
(value: domEntry.HTMLElement) => {
  value.href = given<string>();
  value.src = given<string>();
  value.srcset = given<string>();
  value.textContent = given<string | null>();
  value.id = given<string>();
  value.className = given<string>();
  value.innerHTML = given<string>();
  value.outerHTML = given<string>();
  value.nodeValue = given<string | null>();
};
(value: domEntry.Node) => {
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};
(value: domEntry.ParentNode) => {
  value.nodeValue = given<string | null>();
  value.textContent = given<string | null>();
};

interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

interface LimitErrorMembers extends ParseErrorMembers {
  name: string;
}

interface ParseErrorDetails extends Position, Fault {
  readonly file?: string;
  readonly excerpt?: Excerpt;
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

interface Limits {
  readonly depth?: number;
  readonly entityDepth?: number;
  readonly entityExpansion?: number;
  readonly pieceLength?: number;
}

type Mode = 'xml' | 'html';

type Declaration =
  | ElementDeclaration
  | AttlistDeclaration
  | EntityDeclaration
  | NotationDeclaration
  | ParameterEntityReference
  | CommentData
  | InstructionData;

interface EntityOptions {
  readonly entities?:
    'html' | Readonly<Record<string, string>> | ((name: string) => string | undefined);
  readonly resolveEntity?: EntityResolver;
  readonly base?: string;
  readonly limits?: Limits;
}

interface EntityRequest {
  readonly publicId: string | undefined;
  readonly systemId: string;
  readonly base: string | undefined;
}

type EntityResolver = (request: EntityRequest) => string | Uint8Array | undefined;

interface ScanOptions {
  readonly mode?: Mode;
  readonly encoding?: string;
  readonly recover?: boolean;
  readonly onError?: (error: ParseError) => void;
  readonly namespaces?: boolean;
  readonly scripting?: boolean;
  readonly base?: string;
}

type Source = string | Uint8Array | ArrayBuffer;

interface CDATASectionMembers extends LinkedLeafMembers {
  nodeType: typeof core.CDATA_SECTION_NODE;
  nodeName: string;
  text: string;
}

interface ClassListMembers {
  readonly [index: number]: string | undefined;
  value: string;
  length: number;
  item: (index: number) => string | undefined;
  contains: (name: string) => boolean;
  add: (...names: string[]) => void;
  remove: (...names: string[]) => void;
  toggle: (name: string, on?: boolean) => boolean;
  replace: (name: string, replacement: string) => boolean;
  forEach: (
    callback: (name: string, index: number, list: ClassList) => void,
    thisArg?: unknown,
  ) => void;
  keys: () => IterableIterator<number>;
  values: () => IterableIterator<string>;
  entries: () => IterableIterator<[index: number, name: string]>;
  [Symbol.iterator]: () => IterableIterator<string>;
  toString: () => string;
}

interface CommentMembers extends LeafMembers {
  nodeType: typeof core.COMMENT_NODE;
  nodeName: string;
  text: string;
}

type Content = Node | string | number | bigint | boolean | null | undefined | Iterable<Content>;

interface DocumentFragmentMembers extends TopLevelMembers {
  nodeType: typeof core.DOCUMENT_FRAGMENT_NODE;
  nodeName: string;
  text: string;
}

type ChildNode = Element | LeafNode;

interface DocumentTypeMembers extends LinkedLeafMembers {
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
  toggleAttribute: (name: string, on?: boolean) => boolean;
  classList: ClassList;
  rename: (name: string) => this;
  unwrap: () => this;
  endtag: (markup: string | Endtag) => this;
  isEmptyElement: (mode?: Mode) => boolean;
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

type Node = ParentNode | LeafNode;

type NodeClass<N extends Node = Node> = abstract new (...parameters: never[]) => N;

type LeafNode = Tag | Endtag | Text | Comment | CDATASection | ProcessingInstruction | DocumentType;

type ParentNode = Document | DocumentFragment | Element;

type Pattern =
  | string
  | RegExp
  | {
      readonly [attribute: string]: AttributePattern;
    }
  | NodeClass
  | Predicate<ChildNode>;

interface ProcessingInstructionMembers extends LinkedLeafMembers {
  nodeType: typeof core.PROCESSING_INSTRUCTION_NODE;
  nodeName: string;
  text: string;
}

interface TextMembers extends LeafMembers {
  nodeType: typeof core.TEXT_NODE;
  nodeName: string;
  text: string;
}

interface FragmentOptions extends ParseOptions {
  readonly context?: ParentNode;
}

interface ParseOptions extends ScanOptions, EntityOptions {
  readonly onNode?: (node: Node) => void;
  readonly expandEntities?: boolean;
}

interface ScannerMembers {
  line: number;
  column: number;
  eof: boolean;
  next: () => IteratorResult<LeafNode, void>;
  [Symbol.iterator]: () => this;
}

type EditResult =
  | Node
  | string
  | readonly Content[]
  | typeof core.REMOVE
  | typeof core.SKIP
  | typeof core.STOP
  | undefined
  | void;

interface PrettifyOptions {
  readonly indent?: number | string;
  readonly except?: Pattern;
}

type Replacement<Rest extends unknown[] = unknown[]> =
  string | number | ((match: string, ...rest: Rest) => string | number);

type SortOrder = (a: Element, b: Element) => SortKey;

type PatternOn<N> = Exclude<Pattern, Predicate<ChildNode>> | Predicate<N>;

type Matched<P> = P extends '**' | RegExp
  ? ChildNode
  : P extends NodeClass<infer N>
    ? N
    : P extends ((node: ChildNode, ...rest: never[]) => node is infer N extends ChildNode)
      ? N
      : P extends (...parameters: never[]) => unknown
        ? ChildNode
        : Element;

type Guard<N> = (node: ChildNode, ancestors?: Ancestors) => node is N & ChildNode;

type MatchedByAll<List> = List extends readonly [infer First, ...infer Rest]
  ? Matched<First> & MatchedByAll<Rest>
  : ChildNode;

interface PositionRange {
  readonly start: Position;
  readonly end: Position;
}

interface XmlDocumentOptions {
  readonly declaration?: boolean;
  readonly version?: string;
  readonly encoding?: string;
  readonly standalone?: boolean | 'yes' | 'no';
  readonly doctype?: DocumentType;
  readonly indent?: number | string;
}

type Attributes =
  | {
      readonly [name: string]: Given;
    }
  | Pairs;

type Value = string | number | bigint | boolean;

type Tags = {
  readonly [Name in KnownName]: TagBuilder;
} & {
  readonly [name: string]: OtherBuilder;
};

type Template<Result> = (
  strings: TemplateStringsArray,
  ...values: Content[]
) => Result;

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

type Mapper<N = ChildNode> = (node: N) => Content | typeof core.REMOVE | void;

type Bound = Node | null | undefined;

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

type StreamSource =
  SyncSource | AsyncIterable<Source> | ChunksWebStream | ResponseLike | BlobLike | FileHandleLike;

interface StreamOptions extends ParseOptions {
  readonly fragment?: boolean;
  readonly signal?: Signal;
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

type SyncSource = Source | Iterable<Source>;

type TwigPattern =
  | Exclude<Pattern, RegExp | ((...parameters: never[]) => unknown)>
  | ((tag: Tag, ancestors: readonly Element[]) => unknown);

type TwigEdit = (twig: Element) => EditResult | PromiseLike<EditResult>;

interface ReadableTextOptions {
  readonly hidden?: boolean;
  readonly styles?: boolean;
}

interface LoadErrorMembers extends Error {
  name: string;
  code: string;
  status: number | undefined;
}

interface WebStream {
  getReader(): unknown;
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

type DRecord = DField[];

type ReadonlyDRecord = readonly (readonly [name: string, value: string])[];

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

interface DStreamOptions extends DReadOptions {
  readonly signal?: Signal;
}

type DField = [name: string, value: string];

interface XPathOptions {
  readonly variables?: Readonly<Record<string, XPathItem>>;
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly root?: Node;
  readonly version?: '1.0' | '3.1';
}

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

interface MainContentOptions {
  readonly url?: Address;
}

interface MainContent extends Metadata {
  content: DocumentFragment;
}

interface MarkdownOptions {
  readonly url?: Address;
  readonly hidden?: boolean;
  readonly styles?: boolean;
}

interface DomAttrMembers extends DomNodeMembers {
  name: string;
  nodeName: string;
  localName: string;
  prefix: string | null;
  namespaceURI: string | null;
  value: string;
  nodeValue: string;
  specified: boolean;
  ownerElement: DomElement | null;
  ownerDocument: DomDocument;
  toString: () => string;
}

interface DomNamedNodeMapMembers extends DomListMembers<DomAttr> {
  getNamedItem: (qualifiedName: string) => DomAttr | null;
  getNamedItemNS: (namespace: string | null, localName: string) => DomAttr | null;
  setNamedItem: (attr: DomAttr) => DomAttr | null;
  setNamedItemNS: (attr: DomAttr) => DomAttr | null;
  removeNamedItem: (qualifiedName: string) => DomAttr;
  removeNamedItemNS: (namespace: string | null, localName: string) => DomAttr;
}

interface DomDocumentMembers extends DomParentNodeMembers {
  nodeName: string;
  implementation: DOMImplementation;
  documentElement: DomElement | null;
  doctype: DomDocumentType | null;
  contentType: string;
  compatMode: string;
  documentURI: string;
  URL: string;
  xmlVersion: string | null;
  xmlEncoding: string | null;
  xmlStandalone: boolean;
  head: DomHTMLElement | null;
  body: DomHTMLElement | null;
  title: string;
  getElementById: (id: string) => DomElement | null;
  createElement: (localName: string) => DomElement;
  createElementNS: (namespace: string | null, qualifiedName: string) => DomElement;
  createAttribute: (localName: string) => DomAttr;
  createAttributeNS: (namespace: string | null, qualifiedName: string) => DomAttr;
  createTextNode: (data: string) => DomText;
  createComment: (data: string) => DomComment;
  createCDATASection: (data: string) => DomCDATASection;
  createProcessingInstruction: (target: string, data: string) => DomProcessingInstruction;
  createDocumentFragment: () => DomDocumentFragment;
  importNode: <N extends DomNode>(node: N, deep?: boolean) => N;
  adoptNode: <N extends DomNode>(node: N) => N;
}

interface DomElementMembers extends DomChildMembers, DomParentNodeMembers {
  ownerDocument: DomDocument;
  tagName: string;
  nodeName: string;
  localName: string;
  prefix: string | null;
  namespaceURI: string | null;
  textContent: string;
  id: string;
  className: string;
  classList: DOMTokenListMembers;
  attributes: DomNamedNodeMap;
  hasAttributes: () => boolean;
  getAttributeNames: () => string[];
  getAttribute: (qualifiedName: string) => string | null;
  getAttributeNS: (namespace: string | null, localName: string) => string | null;
  hasAttribute: (qualifiedName: string) => boolean;
  hasAttributeNS: (namespace: string | null, localName: string) => boolean;
  setAttribute: (qualifiedName: string, value: string) => void;
  setAttributeNS: (namespace: string | null, qualifiedName: string, value: string) => void;
  removeAttribute: (qualifiedName: string) => void;
  removeAttributeNS: (namespace: string | null, localName: string) => void;
  toggleAttribute: (qualifiedName: string, force?: boolean) => boolean;
  getAttributeNode: (qualifiedName: string) => DomAttr | null;
  getAttributeNodeNS: (namespace: string | null, localName: string) => DomAttr | null;
  setAttributeNode: (attr: DomAttr) => DomAttr | null;
  setAttributeNodeNS: (attr: DomAttr) => DomAttr | null;
  removeAttributeNode: (attr: DomAttr) => DomAttr;
  matches: (selectors: string) => boolean;
  closest: (selectors: string) => DomElement | null;
  innerHTML: string;
  outerHTML: string;
  insertAdjacentHTML: (position: DomInsertPosition, markup: string) => void;
  insertAdjacentElement: (position: DomInsertPosition, element: DomElement) => DomElement | null;
  insertAdjacentText: (position: DomInsertPosition, data: string) => void;
}

interface DomNodeMembers extends DomConstants {
  nodeType: number;
  nodeName: string;
  nodeValue: string | null;
  textContent: string | null;
  ownerDocument: DomDocument | null;
  baseURI: string;
  isConnected: boolean;
  getRootNode: () => DomNode;
  parentNode: DomParentNode | null;
  parentElement: DomElement | null;
  childNodes: DomNodeList<DomChildNode>;
  firstChild: DomChildNode | null;
  lastChild: DomChildNode | null;
  previousSibling: DomChildNode | null;
  nextSibling: DomChildNode | null;
  hasAttributes: () => boolean;
  hasChildNodes: () => boolean;
  appendChild: <N extends DomNode>(node: N) => N;
  insertBefore: <N extends DomNode>(node: N, child: DomNode | null) => N;
  replaceChild: <N extends DomNode>(node: DomNode, child: N) => N;
  removeChild: <N extends DomNode>(child: N) => N;
  cloneNode: (deep?: boolean) => this;
  normalize: () => void;
  contains: (other: DomNode | null) => boolean;
  compareDocumentPosition: (other: DomNode) => number;
  isSameNode: (other: DomNode | null) => boolean;
  isEqualNode: (other: DomNode | null) => boolean;
  lookupNamespaceURI: (prefix: string | null) => string | null;
  lookupPrefix: (namespace: string | null) => string | null;
  isDefaultNamespace: (namespace: string | null) => boolean;
  isSupported: (feature: string, version?: string | null) => boolean;
  toString: () => string;
}

interface DomDocumentFragmentMembers extends DomParentNodeMembers {
  nodeName: string;
  getElementById: (id: string) => DomElement | null;
}

interface DomTextMembers extends DomCharacterDataMembers {
  nodeName: string;
  wholeText: string;
  splitText: (offset: number) => this;
}

interface DomCDATASectionMembers extends DomTextMembers {
  nodeName: string;
}

interface DomCommentMembers extends DomCharacterDataMembers {
  nodeName: string;
}

interface DomProcessingInstructionMembers extends DomCharacterDataMembers {
  target: string;
  nodeName: string;
}

interface DomDocumentTypeMembers extends DomChildNodeMembers {
  name: string;
  nodeName: string;
  publicId: string;
  systemId: string;
  internalSubset: string | null;
}

interface DomCharacterDataMembers extends DomChildNodeMembers {
  data: string;
  nodeValue: string;
  textContent: string;
  length: number;
  substringData: (offset: number, count: number) => string;
  appendData: (data: string) => void;
  insertData: (offset: number, data: string) => void;
  deleteData: (offset: number, count: number) => void;
  replaceData: (offset: number, count: number, data: string) => void;
}

interface DomChildNodeMembers extends DomNodeMembers {
  ownerDocument: DomDocument;
  previousElementSibling: DomElement | null;
  nextElementSibling: DomElement | null;
  remove: () => void;
  before: (...nodes: (DomNode | string)[]) => void;
  after: (...nodes: (DomNode | string)[]) => void;
  replaceWith: (...nodes: (DomNode | string)[]) => void;
}

interface DOMExceptionClass extends Readonly<Record<DomCode, number>> {
  new (message?: string, name?: string): DOMException;
  readonly prototype: DOMException;
}

interface DOMException extends Error {
  readonly code: number;
}

declare const DOMException: DOMExceptionClass;

interface DomHTMLElementMembers extends DomElementMembers {
  style: DomCSSStyleDeclarationMembers;
  href: string | undefined;
  src: string | undefined;
  srcset: string | undefined;
  content: DomDocumentFragment | undefined;
}

interface DOMImplementationMembers {
  hasFeature: (feature?: string, version?: string | null) => boolean;
  createDocumentType: (
    qualifiedName: string,
    publicId?: string | null,
    systemId?: string | null,
  ) => DomDocumentType;
  createDocument: (
    namespace?: string | null,
    qualifiedName?: string | null,
    doctype?: DomDocumentType | null,
  ) => DomDocument;
  createHTMLDocument: (title?: string) => DomDocument;
}

interface DomHTMLCollectionMembers<T extends DomElement = DomElement> extends DomListMembers<T> {
  namedItem: (name: string) => T | null;
}

interface DomNodeListMembers<T = DomNode> extends DomListMembers<T> {}

interface DomParentNodeMembers extends DomNodeMembers {
  children: DomHTMLCollection<DomElement>;
  childElementCount: number;
  firstElementChild: DomElement | null;
  lastElementChild: DomElement | null;
  append: (...nodes: (DomNode | string)[]) => void;
  prepend: (...nodes: (DomNode | string)[]) => void;
  replaceChildren: (...nodes: (DomNode | string)[]) => void;
  querySelector: <E extends DomElement = DomElement>(selectors: string) => E | null;
  querySelectorAll: <E extends DomElement = DomElement>(selectors: string) => DomNodeList<E>;
  getElementsByTagName: (qualifiedName: string) => DomHTMLCollection<DomElement>;
  getElementsByTagNameNS: (
    namespace: string | null,
    localName: string,
  ) => DomHTMLCollection<DomElement>;
  getElementsByClassName: (classNames: string) => DomHTMLCollection<DomElement>;
}

interface DOMParserMembers {
  parseFromString: (source: Source, mimeType?: string) => DomDocument;
}

interface DOMParserOptions extends Omit<ParseOptions, 'mode' | 'recover' | 'onError' | 'onNode'> {
  readonly onError?: (level: 'error', message: string, error: ParseError) => void;
  readonly errorHandler?:
    | ((level: string, message: string) => void)
    | Partial<Record<'warning' | 'error' | 'fatalError', (message: string) => void>>;
  readonly normalizeLineEndings?: (source: string) => string;
  readonly locator?: unknown;
}

interface DomXMLSerializerMembers {
  serializeToString: (node: DomNode) => string;
}

interface Fault {
  readonly code: string;
  readonly reason: string;
  readonly hint?: Hint;
  readonly otherwise?: Remedy;
  readonly offset: number;
  readonly kind?: 'unsupported' | 'limit';
}

interface Excerpt {
  readonly before: string;
  readonly after: string;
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

interface LinkedLeafMembers extends LeafMembers {}

interface LeafMembers extends NodeMethodsMembers, PlacedMembers, String {
  text: string;
  accept: (visitor: NodeVisitor) => void;
  walkin: (visitor: NodeVisitor) => void;
}

interface TopLevelMembers extends ContainerMembers {}

interface ContainerMembers extends NodeMethodsMembers, PlacedMembers, NodeArrayMembers {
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
  replaceChildren: (...content: Content[]) => this;
  innerHTML: string;
}

type AttributePattern = string | number | boolean | RegExp;

type Predicate<N> = (node: N, ancestors: Ancestors) => unknown;

type SortKey = string | number | bigint | Date | undefined;

type Given = Value | null | undefined;

type Pairs = ReadonlyMap<string, Given> | readonly (readonly [name: string, value: Given])[];

type KnownName = Words<
  | 'a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption'
  | 'cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset'
  | 'figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input'
  | 'ins kbd label legend li link main map mark menu meta meter nav noscript object ol optgroup'
  | 'option output p param picture pre progress q rp rt ruby s samp script search section select'
  | 'slot small source span strong style sub summary sup table tbody td template textarea tfoot th'
  | 'thead time title tr track u ul var video wbr'
  | 'circle clipPath defs desc ellipse filter foreignObject g image line linearGradient marker mask'
  | 'path pattern polygon polyline radialGradient rect stop svg symbol text tspan use'
  | 'math mfrac mi mn mo mrow msqrt msub msup mtext'
  | 'author category channel content description enclosure entry feed guid id item lastmod loc'
  | 'pubDate published rss updated url urlset'
  | 'artifactId configuration dependencies dependency groupId plugin plugins project properties scope'
  | 'version array date dict false integer key plist real string true'
  | 'child doc items list name note record root row type value'
>;

type TagBuilder = (attributes?: Attributes | Content, ...children: Content[]) => Element;

type OtherBuilder = undefined extends true
  ? TagBuilder
  : undefined extends typeof probe.name
    ? any
    : TagBuilder;

interface WebWriter {
  write(text: string): unknown;
  releaseLock(): void;
}

interface ChunksWebStream {
  getReader(): {
    read(): Promise<{
      done: boolean;
      value?: Source;
    }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface ResponseLike {
  readonly body: ChunksWebStream | AsyncIterable<Source> | null;
  readonly bodyUsed: boolean;
}

interface BlobLike {
  readonly size: number;
  stream(): ChunksWebStream;
}

interface FileHandleLike {
  readonly fd: number;
  read(
    into: Uint8Array,
    offset: number,
    length: number,
    position: null,
  ): Promise<{
    bytesRead: number;
  }>;
}

interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

interface XmlDeclaration {
  readonly version: string | undefined;
  readonly encoding: string | undefined;
  readonly standalone: 'yes' | 'no' | undefined;
}

interface ExternalId {
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
}

type PullListener =
  | ((event: StreamEvent) => void)
  | {
      receive(event: StreamEvent): void;
    }
  | Partial<StreamListener>;

type FieldList = readonly string[] | ((name: string) => boolean);

type Address =
  | string
  | {
      readonly href: string;
    };

interface Metadata {
  title: string | undefined;
  byline: string | undefined;
  published: string | undefined;
  language: string | undefined;
  siteName: string | undefined;
}

interface DomListMembers<T> {
  readonly [index: number]: T;
  length: number;
  item: (index: number) => T | null;
  forEach: (callback: (item: T, index: number, list: this) => void, thisArg?: unknown) => void;
  entries: () => IterableIterator<[number, T]>;
  keys: () => IterableIterator<number>;
  values: () => IterableIterator<T>;
  [Symbol.iterator]: () => IterableIterator<T>;
  toString: () => string;
}

type DomChildMembers = Pick<DomChildNode, Exclude<keyof DomChildNode, keyof DomNode>>;

interface DOMTokenListMembers extends DomListMembers<string> {
  value: string;
  contains: (token: string) => boolean;
  add: (...tokens: string[]) => void;
  remove: (...tokens: string[]) => void;
  toggle: (token: string, force?: boolean) => boolean;
  replace: (token: string, newToken: string) => boolean;
  toString: () => string;
}

type DomInsertPosition = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';

type DomCode =
  | 'INDEX_SIZE_ERR'
  | 'DOMSTRING_SIZE_ERR'
  | 'HIERARCHY_REQUEST_ERR'
  | 'WRONG_DOCUMENT_ERR'
  | 'INVALID_CHARACTER_ERR'
  | 'NO_DATA_ALLOWED_ERR'
  | 'NO_MODIFICATION_ALLOWED_ERR'
  | 'NOT_FOUND_ERR'
  | 'NOT_SUPPORTED_ERR'
  | 'INUSE_ATTRIBUTE_ERR'
  | 'INVALID_STATE_ERR'
  | 'SYNTAX_ERR'
  | 'INVALID_MODIFICATION_ERR'
  | 'NAMESPACE_ERR'
  | 'INVALID_ACCESS_ERR';

interface DomCSSStyleDeclarationMembers {
  cssText: string;
  display: string;
  visibility: string;
  getPropertyValue: (property: string) => string;
  setProperty: (property: string, value: string | null) => void;
  removeProperty: (property: string) => string;
}

type Hint = string | Remedy | readonly (string | Remedy)[];

interface Remedy {
  readonly name: string;
  readonly value?: string;
  readonly text: string;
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

interface PlacedMembers {
  parentNode: ParentNode | undefined;
  parentElement: Element | undefined;
  ownerDocument: Document | undefined;
  nextSibling: ChildNode | undefined;
  previousSibling: ChildNode | undefined;
  nextElementSibling: Element | undefined;
  previousElementSibling: Element | undefined;
  ancestors: () => ParentNode[];
  closest: <P extends Pattern>(pattern: P) => Matched<P> | undefined;
  remove: () => this;
  before: (...content: Content[]) => this;
  after: (...content: Content[]) => this;
  replaceWith: (...content: Content[]) => this;
  wrap: (element: Element) => this;
}

interface NodeArrayMembers extends Array<ChildNode> {
  push: (...items: (ChildNode | string)[]) => number;
  unshift: (...items: (ChildNode | string)[]) => number;
  splice: (start: number, deleteCount?: number, ...items: (ChildNode | string)[]) => ChildNode[];
}

type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

declare const probe: Record<string, true>;

type DomConstants = typeof DomCONSTANTS;

type Named<N, Name> = N & {
  readonly nodeName: Name;
};

declare const DomCONSTANTS: {
  readonly ELEMENT_NODE: 1;
  readonly ATTRIBUTE_NODE: 2;
  readonly TEXT_NODE: 3;
  readonly CDATA_SECTION_NODE: 4;
  readonly ENTITY_REFERENCE_NODE: 5;
  readonly ENTITY_NODE: 6;
  readonly PROCESSING_INSTRUCTION_NODE: 7;
  readonly COMMENT_NODE: 8;
  readonly DOCUMENT_NODE: 9;
  readonly DOCUMENT_TYPE_NODE: 10;
  readonly DOCUMENT_FRAGMENT_NODE: 11;
  readonly NOTATION_NODE: 12;
  readonly DOCUMENT_POSITION_DISCONNECTED: 1;
  readonly DOCUMENT_POSITION_PRECEDING: 2;
  readonly DOCUMENT_POSITION_FOLLOWING: 4;
  readonly DOCUMENT_POSITION_CONTAINS: 8;
  readonly DOCUMENT_POSITION_CONTAINED_BY: 16;
  readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: 32;
};
