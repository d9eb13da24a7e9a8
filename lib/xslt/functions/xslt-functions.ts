// The functions that XSLT adds to XPath. https://www.w3.org/TR/xslt-10/#add-func
import { numberFormatter } from '../../datatypes/format-number.js';
import { stringValueOf } from '../../model/children.js';
import { Kind, type Place } from '../../model/place.js';
import type { Tree } from '../../model/tree.js';
import { resolveUrl } from '../../resources/resolve-url.js';
import { detach } from '../../syntax/strings.js';
import {
  boolean,
  dynamic,
  isNodeList,
  listedNodes,
  nodesOf,
  oneNode,
  string,
  type Compiled,
  type Get,
} from '../../xpath/evaluator/compiled.js';
import {
  define,
  indexOfIds,
  lookUpIds,
  mapped,
  type Definition,
} from '../../xpath/evaluator/core-functions.js';
import { stringOfValue, toNumber, toString } from '../../xpath/evaluator/version-1.js';
import { rebuilt } from '../../xpath/tree/document-order.js';
import { anyValueOf } from '../compile/expressions.js';
import type { SheetProgram } from '../compile/program.js';
import type { SheetRun } from '../run/run.js';
import { dtdOf } from '../sheet/entities.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { EXSLT_FUNCTIONS, INSTRUCTIONS, nameKey, XSLT_NAMESPACE } from '../sheet/vocabulary.js';
import { stringsOf } from './keys.js';

/** Defines a function for the element that calls it. */
export type FunctionMaker = (program: SheetProgram, at: SheetElement) => Definition;

const PROPERTIES = new Map<string, string | number>([
  [nameKey(XSLT_NAMESPACE, 'version'), 1],
  [nameKey(XSLT_NAMESPACE, 'vendor'), 'soxtree'],
  [nameKey(XSLT_NAMESPACE, 'vendor-url'), 'urn:soxtree'],
]);
const AVAILABLE_ELEMENTS = new Set([
  ...[...INSTRUCTIONS].map((name) => nameKey(XSLT_NAMESPACE, name)),
  nameKey(EXSLT_FUNCTIONS, 'result'),
]);

/** Works something out from an argument that is nearly always the same, such as the name of a key. */
function fromString<T>(value: Compiled, make: (text: string) => T): Get<T> {
  const get = toString(value);
  let last: { text: string; made: T } | undefined;
  return (focus) => {
    const text = get(focus);
    if (last?.text !== text) last = { text: detach(text), made: make(detach(text)) };
    return last.made;
  };
}

const newIdIndexes = (): Map<Tree, Map<string, Place>> => new Map();

/** Unlike XPath's own `id()`, this indexes a document once for the whole transformation. */
function elementsWithIds(run: SheetRun, tree: Tree, ids: readonly string[]): Place[] {
  const indexes = run.remember(newIdIndexes, newIdIndexes);
  if (!indexes.has(tree)) indexes.set(tree, indexOfIds(tree.root, false));
  return lookUpIds(indexes.get(tree)!, ids);
}

/** https://www.w3.org/TR/xslt-10/#document */
const documentFunction: FunctionMaker = ({ run }, at) => {
  /** `from` is the node whose document the reference is relative to, unless that is the stylesheet. */
  function nodesAt(reference: string, from: Place | undefined): Place[] {
    const { documents, onMessage } = run.settings;
    const [path, id] = reference.trim().split('#') as [string, string?];
    const url = resolveUrl(path, (from && documents.baseAt(from)) ?? at.module.base);
    if (path !== '' && documents.resolve === undefined) {
      throw at.error(`${url} cannot be read without the resolve option`, 'unresolved-document');
    }
    const root =
      path === '' ? (from?.tree.root ?? documents.rootOf(at.module)) : documents.load(url);
    if (root !== undefined) return id ? elementsWithIds(run, root.tree, [id]) : [root];
    onMessage?.(`warning: document() did not find ${url}`);
    return [];
  }
  return define(1, 2, (operands) => {
    const references = anyValueOf(operands[0]);
    const base = operands.length === 2 ? nodesOf(operands[1], 'document()').first : undefined;
    return listedNodes((focus) => {
      const value = references(focus);
      const from = base?.(focus);
      if (base !== undefined && from === undefined) return [];
      if (!isNodeList(value)) return nodesAt(stringOfValue(value), from);
      return rebuilt(value.flatMap((node) => nodesAt(stringValueOf(node), from ?? node)));
    });
  });
};

const formatNumberFunction: FunctionMaker = ({ decimalFormats }, at) =>
  define(2, 3, ([value, picture, name = string(() => '')]) => {
    const number = toNumber(value);
    const formatterFor = fromString(name, (written) => {
      const format = decimalFormats.get(written && at.expand(written));
      if (format === undefined) throw at.error(`no decimal format is named ${written}`);
      return fromString(picture, (text) => numberFormatter(text, format, '1.0'));
    });
    return string((focus) => formatterFor(focus)(focus)(number(focus)));
  });

const keyFunction: FunctionMaker = ({ keys }, at) =>
  define(2, 2, ([name, value]) => {
    const key = fromString(name, (written) => {
      const found = keys.get(at.expand(written));
      if (found === undefined) throw at.error(`no key is named ${written}`, 'unknown-key');
      return found;
    });
    const get = anyValueOf(value);
    return listedNodes((focus) => key(focus).lookUp(get(focus), focus.tree));
  });

const generateId: FunctionMaker = ({ run }) =>
  define(0, 1, (operands) => {
    const first = operands.length === 1 ? nodesOf(operands[0], 'generate-id()').first : undefined;
    return string((focus) => {
      const node = first === undefined ? focus : first(focus);
      return node === undefined ? '' : run.settings.documents.idOf(node);
    });
  });

const unparsedEntityUri: FunctionMaker = () =>
  define(1, 1, ([value]) => {
    const name = toString(value);
    return string((focus) => {
      const { kind, node } = focus.tree.root;
      const dtd = kind === Kind.Document && node!.isDocument() ? dtdOf(node) : undefined;
      const entity = dtd?.entities.get(name(focus));
      if (entity?.declaration.notation === undefined) return '';
      return resolveUrl(entity.declaration.systemId!, entity.base);
    });
  });

export const XSLT_FUNCTIONS: ReadonlyMap<string, FunctionMaker> = new Map(
  Object.entries<FunctionMaker>({
    current: ({ run }) => define(0, 0, () => oneNode(() => run.frame.node)),
    document: documentFunction,
    'element-available': (_, at) =>
      define(1, 1, ([name]) =>
        boolean(fromString(name, (written) => AVAILABLE_ELEMENTS.has(at.expand(written, true)))),
      ),
    'format-number': formatNumberFunction,
    'generate-id': generateId,
    id: ({ run }) =>
      define(1, 1, ([value]) => {
        const ids = mapped(anyValueOf(value), stringsOf);
        return listedNodes((focus) => elementsWithIds(run, focus.tree, ids(focus)));
      }),
    key: keyFunction,
    'system-property': (_, at) =>
      define(1, 1, ([name]) =>
        dynamic(fromString(name, (written) => PROPERTIES.get(at.expand(written)) ?? '')),
      ),
    'unparsed-entity-uri': unparsedEntityUri,
  }),
);
