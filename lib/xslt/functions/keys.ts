// https://www.w3.org/TR/xslt-10/#key
import { stringValueOf } from '../../model/children.js';
import { Kind, type Place, type Visit } from '../../model/place.js';
import type { Tree } from '../../model/tree.js';
import { EMPTY, isNodeList, type AnyValue } from '../../xpath/evaluator/compiled.js';
import { stringOfValue } from '../../xpath/evaluator/version-1.js';
import { attributesOf } from '../../xpath/tree/attributes.js';
import { ANY_ELEMENT, ANY_NODE, WALKS } from '../../xpath/tree/axes.js';
import { rebuilt } from '../../xpath/tree/document-order.js';
import { NameTest } from '../../xpath/tree/names.js';
import { anyValueOf, converted, scopeIn } from '../compile/expressions.js';
import { anyOfPatterns, patternsOf } from '../compile/patterns.js';
import type { SheetProgram } from '../compile/program.js';
import type { SheetElement } from '../sheet/sheet-element.js';

type KeyIndex = Map<string, Place[]>;

/** The string value of each node of a set, or the one string of any other value. */
export function stringsOf(value: AnyValue): string[] {
  return isNodeList(value) ? value.map(stringValueOf) : [stringOfValue(value)];
}

/** All the `xsl:key` elements of one name. A document is indexed when it is first searched. */
export class SheetKey {
  readonly #program: SheetProgram;
  readonly #definitions: { at: SheetElement; matches: Visit; use: () => AnyValue }[] = [];
  readonly #kinds = new Set<Kind>();

  constructor(program: SheetProgram) {
    this.#program = program;
  }

  define(at: SheetElement): void {
    const scope = scopeIn(this.#program);
    const patterns = patternsOf(at.required('match'), at, scope);
    for (const kind of patterns.flatMap(({ kinds }) => kinds)) this.#kinds.add(kind);
    const use = converted(at, 'use', scope, anyValueOf);
    this.#definitions.push({ at, matches: anyOfPatterns(patterns), use });
  }

  lookUp(value: AnyValue, tree: Tree): readonly Place[] {
    const index = this.#indexOf(tree);
    const texts = stringsOf(value);
    if (texts.length === 1) return index.get(texts[0]) ?? EMPTY;
    return rebuilt([...new Set(texts)].flatMap((text) => index.get(text) ?? []));
  }

  #indexOf(tree: Tree): KeyIndex {
    const indexes = this.#program.run.remember(this, newIndexes);
    let index = indexes.get(tree);
    if (index !== undefined) return index;
    if (indexes.has(tree)) {
      throw this.#definitions[0].at.error('the key depends on itself', 'circular-definition');
    }
    indexes.set(tree, undefined);
    indexes.set(tree, (index = this.#build(tree)));
    return index;
  }

  #build({ root }: Tree): KeyIndex {
    const index: KeyIndex = new Map();
    const hasAttributes = this.#kinds.has(Kind.Attribute);
    const hasOthers = [...this.#kinds].some((kind) => kind > Kind.Attribute);
    this.#program.run.aside(root, (frame) => {
      const add = (node: Place): void => {
        frame.node = node;
        for (const { matches, use } of this.#definitions) {
          if (!matches(node)) continue;
          for (const text of stringsOf(use())) {
            const nodes = index.get(text);
            if (nodes === undefined) index.set(text, [node]);
            else if (nodes.at(-1) !== node) nodes.push(node);
          }
        }
      };
      WALKS['descendant-or-self'](root, hasOthers ? ANY_NODE : ANY_ELEMENT, (node) => {
        add(node);
        if (hasAttributes) attributesOf(node, NameTest.ANY).forEach(add);
        return false;
      });
    });
    return index;
  }
}

/** An index that is being built is `undefined`. */
function newIndexes(): Map<Tree, KeyIndex | undefined> {
  return new Map();
}
