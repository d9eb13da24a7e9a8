import type { Codec } from '../encoding/codec.js';
import { optionsOf } from '../errors/kind-of.js';
import { NestedContainer } from '../model/children.js';
import type { Place } from '../model/place.js';
import { withFragments, type TreeSettings } from '../model/tree.js';
import { checkNode } from '../nodes/arguments.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Document } from '../nodes/document.js';
import type { Node } from '../nodes/node.js';
import { readResource, type ResourceOptions, type ResourceSource } from '../resources/resource.js';
import type { Mode } from '../syntax/mode.js';
import { SheetProgram } from './compile/program.js';
import { MarkupOutput, type ResultMarkup } from './output/markup-output.js';
import { TextOutput, type ResultOutput } from './output/result-output.js';
import {
  bytesOfMarkup,
  bytesOfText,
  fragmentOf,
  textOfResult,
  withKnownEncoding,
} from './output/results.js';
import { Documents } from './run/documents.js';
import type { RunSettings } from './run/run.js';
import { fromCaller, toCaller, type XsltFunction, type XsltValue } from './run/values.js';
import { unreadEntityOf, withEntitiesExpanded } from './sheet/entities.js';
import { readModules, type SheetModules } from './sheet/modules.js';
import { outputSettingsOf, spaceStrippingOf, type OutputSettings } from './sheet/settings.js';
import { locatedError } from './xslt-error.js';

/** The settings of one transformation. */
export interface XsltOptions {
  /**
   * The values of the top-level `xsl:param`s, by name, or as `'{uri}local'` for one in a namespace.
   * A string is never read as an expression.
   */
  readonly parameters?: Readonly<Record<string, XsltValue | undefined>>;
  /**
   * Functions that the stylesheet can call, as `'{uri}local'` or as the stylesheet writes them.
   * @example
   * ```ts
   * import type { XsltOptions } from 'soxtree/xslt';
   *
   * const options: XsltOptions = {
   *   functions: { '{urn:shop}upper': (text: string) => text.toUpperCase() },
   * };
   * ```
   */
  readonly functions?: Readonly<Record<string, XsltFunction>>;
  /** Receives the text of each `xsl:message`, and a warning for a document or an entity that was not read. */
  readonly onMessage?: (text: string) => void;
  /**
   * Writes what is copied as the source has it, with its quotes, references, CDATA sections and line
   * ends, and keeps the source's declaration and doctype. Default false.
   */
  readonly keepSpelling?: boolean;
  /** How deep templates may call each other before a `LimitError` is thrown. Default 500,000. */
  readonly maxDepth?: number;
}

/** How a stylesheet finds other documents, and the defaults for each of its transformations. */
export interface StylesheetOptions extends ResourceOptions, XsltOptions {}

/** A whole result as text. The method `text` has no `mode`. */
export interface Rendering {
  readonly text: string;
  readonly mode: Mode | undefined;
  /** The document whose prolog it has. */
  readonly source?: Document;
}

const DEFAULT_MAX_DEPTH = 500_000;

/**
 * Compiles a stylesheet of XSLT 1.0, with all that it imports and includes.
 * @throws XsltError for a mistake in it, and ParseError if it is malformed.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { compileStylesheet } from 'soxtree/xslt';
 *
 * const sheet = compileStylesheet(`
 *   <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
 *     <xsl:output method="text"/>
 *     <xsl:template match="item">[<xsl:value-of select="."/>]</xsl:template>
 *   </xsl:stylesheet>`);
 * sheet.render(parse('<list><item>a</item><item>b</item></list>')); // => '[a][b]'
 * ```
 */
export function compileStylesheet(source: ResourceSource, options?: StylesheetOptions): Stylesheet {
  return new Stylesheet(source, optionsOf(options, 'compileStylesheet'));
}

/** A compiled stylesheet. It can be used any number of times, and never changes its source. */
export class Stylesheet {
  readonly #options: StylesheetOptions;
  readonly #modules: SheetModules;
  readonly #output: OutputSettings;
  readonly #codec: Codec;
  readonly #stripsSpace: TreeSettings['stripsSpace'];
  /** The programs that are not running. A function that uses its own stylesheet gets another one. */
  readonly #idle: Record<Mode, SheetProgram[]>;

  /** @internal */
  constructor(source: ResourceSource, options: StylesheetOptions) {
    this.#options = options;
    this.#modules = readModules(
      readResource(source, options.base, 'A stylesheet'),
      options.resolve,
    );
    const { elements } = this.#modules;
    [this.#output, this.#codec] = withKnownEncoding(outputSettingsOf(elements));
    this.#stripsSpace = spaceStrippingOf(elements);
    this.#idle = { xml: [new SheetProgram(this.#modules, false)], html: [] };
  }

  /**
   * Transforms a document, or any other node as if it were the only one in a document. The result is
   * a tree, on which `xsl:output` has no effect.
   * @throws XsltError if the stylesheet fails, and LimitError if it recurses without end.
   */
  apply(node: Node, options?: XsltOptions): DocumentFragment {
    const all = this.#optionsFor(node, options, 'apply');
    const method = all.keepSpelling ? modeOf(node) : 'xml';
    const result = this.#markup(node, all, { method }, true);
    return fragmentOf(result, result.keepsProlog ? (node as Document) : undefined);
  }

  /**
   * Transforms a node, and returns the result as a string of XML, HTML or plain text, as
   * `xsl:output` asks.
   */
  render(node: Node, options?: XsltOptions): string {
    return this.rendering(node, this.#optionsFor(node, options, 'render')).text;
  }

  /**
   * Transforms a node, and returns the result as bytes in the encoding that `xsl:output` names. A
   * character that the encoding lacks becomes a character reference.
   * @throws RangeError if such a character stands where no reference can.
   */
  renderBytes(node: Node, options?: XsltOptions): Uint8Array<ArrayBuffer> {
    return this.encode(this.rendering(node, this.#optionsFor(node, options, 'renderBytes')));
  }

  /** @internal `byDefault` is the method to use if the stylesheet names none. */
  rendering(node: Node, options: XsltOptions, byDefault?: Mode): Rendering {
    const settings = { ...this.#output, method: this.#output.method ?? byDefault };
    if (settings.method === 'text') {
      return { text: this.#run(node, options, () => new TextOutput()).value, mode: undefined };
    }
    const result = this.#markup(node, options, settings, false);
    const text = textOfResult(result, settings, options.keepSpelling ?? false);
    return { text, mode: result.mode, source: result.keepsProlog ? (node as Document) : undefined };
  }

  /** @internal */
  encode({ text, mode, source }: Rendering): Uint8Array<ArrayBuffer> {
    if (mode === undefined) return bytesOfText(text, this.#codec);
    return bytesOfMarkup({ markup: text, mode, keepsProlog: !!source }, this.#codec, source);
  }

  #optionsFor(node: Node, options: XsltOptions | undefined, taker: string): XsltOptions {
    checkNode(node, taker);
    const own = optionsOf(options, taker);
    const { parameters, functions, onMessage, keepSpelling, maxDepth } = this.#options;
    return {
      parameters: { ...parameters, ...own.parameters },
      functions: { ...functions, ...own.functions },
      onMessage: own.onMessage ?? onMessage,
      keepSpelling: own.keepSpelling ?? keepSpelling,
      maxDepth: own.maxDepth ?? maxDepth,
    };
  }

  #markup(
    node: Node,
    options: XsltOptions,
    settings: OutputSettings,
    isTree: boolean,
  ): ResultMarkup {
    const purpose = { isTree, keepsSpelling: options.keepSpelling ?? false, codec: this.#codec };
    return this.#run(
      node,
      options,
      (root) => new MarkupOutput(settings, { ...purpose, root }),
    ).finish();
  }

  #run<Output extends ResultOutput>(
    node: Node,
    options: XsltOptions,
    newOutput: (root: Place) => Output,
  ): Output {
    const source = sourceFor(node, options);
    const mode = modeOf(node);
    const program = this.#idle[mode].pop() ?? new SheetProgram(this.#modules, mode === 'html');
    const { run } = program;
    try {
      return withFragments((flattened) => {
        const tree = { flattened, stripsSpace: this.#stripsSpace };
        const documents = new Documents(source, tree, this.#options.resolve);
        const settings = runSettingsOf(options, documents);
        const output = newOutput(documents.root);
        run.site = this.#modules.root;
        try {
          run.transform(program.main, settings, output);
        } catch (error) {
          throw error instanceof NestedContainer
            ? error
            : locatedError(run.site, error, 'transform-failed');
        }
        return output;
      });
    } finally {
      this.#idle[mode].push(program);
    }
  }
}

/** With `keepSpelling`, a reference to an entity has to stay a reference. */
function sourceFor(node: Node, { keepSpelling, onMessage }: XsltOptions): Node {
  if (!node.isDocument() || keepSpelling) return node;
  const unread = unreadEntityOf(node);
  if (unread !== undefined)
    onMessage?.(`warning: the entity &${unread}; was not read, and counts as that text`);
  return withEntitiesExpanded(node);
}

function modeOf(node: Node): Mode {
  return Array.isArray(node) ? node.mode : 'xml';
}

function runSettingsOf(options: XsltOptions, documents: Documents): RunSettings {
  const { onMessage, keepSpelling = false, maxDepth = DEFAULT_MAX_DEPTH } = options;
  const keyOf = (name: string): string => name.replace(/^\{\}/, '');
  const parameters = Object.entries(options.parameters ?? {}).filter(
    ([, value]) => value !== undefined,
  );
  return {
    documents,
    parameters: new Map(
      parameters.map(([name, value]) => [
        keyOf(name),
        fromCaller(value, documents, `The parameter ${name}`),
      ]),
    ),
    functions: new Map(
      Object.entries(options.functions ?? {}).map(([name, call]) => [
        name,
        (values) => fromCaller(call(...values.map(toCaller)), documents, `What ${name} returns`),
      ]),
    ),
    onMessage,
    keepsSpelling: keepSpelling,
    maxDepth,
  };
}
