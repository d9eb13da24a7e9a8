import { kindOf, optionsOf } from '../errors/kind-of.js';
import { ParseError } from '../errors/parse-error.js';
import { Document } from '../nodes/document.js';
import { Element } from '../nodes/element.js';
import {
  baseOf,
  readResource,
  type ResourceOptions,
  type ResourceSource,
} from '../resources/resource.js';
import type { StreamOptions, StreamSource } from '../stream/chunks.js';
import type { SchemaComponents } from './components.js';
import { SchemaError, type ValidationError } from './errors.js';
import { Assessor } from './instance/assessor.js';
import { Findings } from './instance/findings.js';
import { StreamFeed } from './instance/stream-feed.js';
import { checkSingleRoot, TreeFeed } from './instance/tree-feed.js';
import { XSD_NAMESPACE } from './names.js';
import { DEFAULT_MAX_ERRORS, maxErrorsOf, type ValidateOptions } from './options.js';
import { Assembly } from './schema/assembly.js';
import { buildComponents } from './schema/build-components.js';

/** How a stream is read, and how much is reported. */
export interface ValidateStreamOptions
  extends
    ValidateOptions,
    Omit<StreamOptions, 'onNode' | 'expandEntities' | 'mode' | 'scripting' | 'context'> {}

/** A compiled schema. It can validate any number of documents, also at the same time. */
export interface Schema {
  /**
   * Returns the errors of a document, or of an element that the schema declares globally, in
   * document order. The list is empty if it is valid. The tree is not changed.
   * @example
   * ```ts
   * import { load, loadSchema } from 'soxtree/node';
   *
   * const schema = await loadSchema('order.xsd');
   * for (const error of schema.validate(await load('order.xml'))) console.error(error.message);
   * ```
   */
  validate(node: Document | Element, options?: ValidateOptions): ValidationError[];
  /**
   * Gives the errors that `validate` would, for a string, bytes or a stream, without building a
   * tree. Only keys and IDs take memory.
   * @throws ParseError if the document is malformed, after the errors that come before the fault.
   */
  validateStream(
    input: StreamSource,
    options?: ValidateStreamOptions,
  ): AsyncGenerator<ValidationError, void, undefined>;
}

/**
 * Compiles a schema in XSD 1.0. A list of sources makes one schema. Only `resolve` gives it the
 * documents that it imports, includes or redefines; `loadSchema` in `soxtree/node` reads them from files.
 * @throws SchemaError if the schema is malformed, breaks a constraint of the standard, or is XSD 1.1.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { compileSchema } from 'soxtree/validate';
 *
 * const schema = compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
 *   <xs:element name="count" type="xs:int"/>
 * </xs:schema>`);
 * schema.validate(parse('<count>7</count>')); // => []
 * ```
 */
export function compileSchema(
  source: ResourceSource | readonly ResourceSource[],
  options?: ResourceOptions,
): Schema {
  const { base, resolve } = optionsOf(options, 'compileSchema');
  const isList = Array.isArray(source) && !('nodeType' in source);
  const sources = (isList ? source : [source]) as ResourceSource[];
  if (sources.length === 0) throw new TypeError('compileSchema needs at least one source');
  try {
    const resources = sources.map((each) => {
      // One base cannot be that of several documents, so in a list their own come first.
      const own = isList && each instanceof Document ? baseOf(each) : undefined;
      return readResource(each, own ?? base, 'A schema');
    });
    return schemaOf(buildComponents(new Assembly(resources, resolve)));
  } catch (error) {
    throw schemaErrorOf(error);
  }
}

/** What to throw for an error in reading a schema. A malformed document is a fault of the schema. */
export function schemaErrorOf(error: unknown): unknown {
  if (!(error instanceof ParseError) || error instanceof SchemaError) return error;
  const { code, reason, file, line, column, offset } = error;
  // The caller cannot set the options of this parse, so the hints that name them are left out.
  const message = error.messageWith(() => undefined);
  return Object.assign(new SchemaError({ code, reason, file, line, column, offset }), {
    message,
    cause: error,
  });
}

/** The documents that a schema document asks for. */
export function referencesOf({
  root,
}: Document): { location: string | undefined; namespace?: string }[] {
  const links = ['import', 'include', 'redefine'].flatMap(
    (name) => root?.children(`{${XSD_NAMESPACE}}${name}`) ?? [],
  );
  return links.map((link) => ({
    location: link.getAttribute('schemaLocation')?.trim(),
    namespace: link.getAttribute('namespace')?.trim(),
  }));
}

function schemaOf(components: SchemaComponents): Schema {
  return {
    validate(node, options) {
      if (!(node instanceof Document || node instanceof Element)) {
        const hint = typeof node === 'string' ? '; parse it first, or use validateStream' : '';
        throw new TypeError(`validate takes a Document or an Element, not ${kindOf(node)}${hint}`);
      }
      checkSingleRoot(node);
      const feed = new TreeFeed(node);
      const findings = new Findings(
        feed,
        maxErrorsOf(optionsOf(options, 'validate'), DEFAULT_MAX_ERRORS),
      );
      feed.run(new Assessor(components, findings));
      return findings.take();
    },
    validateStream(input, options) {
      options = optionsOf(options, 'validateStream');
      const feed = new StreamFeed(options);
      return feed.run(
        input,
        new Assessor(components, new Findings(feed, maxErrorsOf(options, Infinity))),
      );
    },
  };
}
