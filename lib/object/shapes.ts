// The two shapes of fast-xml-parser's results. Each is told of elements and text in document order.
import type { Settings } from './settings.js';

type Plain = Record<string, unknown>;

/** The keys and values of one tag's attributes, in turns. */
export type KeysAndValues = readonly unknown[];

export interface Shape {
  open(name: string): void;
  text(value: unknown): void;
  close(attributes: KeysAndValues): void;
  readonly result: unknown;
}

function assign(target: Plain, attributes: KeysAndValues): Plain {
  for (let index = 0; index < attributes.length; index += 2) {
    target[attributes[index] as string] = attributes[index + 1];
  }
  return target;
}

/** For `preserveOrder`: `[{ a: [{ '#text': 1 }], ':@': { '@_id': 'x' } }]`. */
export class OrderedShape implements Shape {
  readonly result: Plain[] = [];
  readonly #textKey: string;
  readonly #open = [this.result];

  constructor({ textNodeName }: Settings) {
    this.#textKey = textNodeName;
  }

  open(name: string): void {
    const children: Plain[] = [];
    this.#add(name, children);
    this.#open.push(children);
  }

  text(value: unknown): void {
    this.#add(this.#textKey, value);
  }

  close(attributes: KeysAndValues): void {
    this.#open.pop();
    if (attributes.length > 0) this.#open.at(-1)!.at(-1)![':@'] = assign({}, attributes);
  }

  #add(key: string, value: unknown): void {
    const entry: Plain = {};
    entry[key] = value;
    this.#open[this.#open.length - 1].push(entry);
  }
}

/** An element whose end is still to come. */
interface Open {
  readonly name: string;
  /** The names from the root, with dots between them. Only `isArray` needs it. */
  readonly path: string;
  readonly parent: Open | undefined;
  children: Plain | undefined;
  text: unknown;
}

/** The default: `{ a: { b: [1, 2], '#text': 'x', '@_id': 'y' } }`. */
export class KeyedShape implements Shape {
  readonly #settings: Settings;
  #open: Open = { name: '', path: '', parent: undefined, children: undefined, text: undefined };

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get result(): Plain {
    const { children = {}, text } = this.#open;
    if (text !== undefined && text !== '') children[this.#settings.textNodeName] = text;
    return children;
  }

  open(name: string): void {
    const parent = this.#open;
    const isTop = parent.parent === undefined;
    const path = this.#settings.isArray === undefined || isTop ? name : `${parent.path}.${name}`;
    this.#open = { name, path, parent, children: undefined, text: undefined };
  }

  /** Pieces are joined as strings, even those that were read as numbers. */
  text(value: unknown): void {
    const open = this.#open;
    open.text = open.text === undefined ? value : `${open.text as string}${value as string}`;
  }

  close(attributes: KeysAndValues): void {
    const closed = this.#open;
    const { name, path, text } = closed;
    const { isArray } = this.#settings;
    const isLeaf = closed.children === undefined && text !== null;
    const value = this.#valueOf(closed, attributes);

    this.#open = closed.parent!;
    const siblings = (this.#open.children ??= {});
    const earlier = siblings[name];
    if (Array.isArray(earlier)) earlier.push(value);
    // A function is one of Object's, such as `isPrototypeOf`.
    else if (earlier !== undefined && typeof earlier !== 'function')
      siblings[name] = [earlier, value];
    else siblings[name] = isArray?.(name, path, isLeaf) ? [value] : value;
  }

  #valueOf({ children, path, text = '' }: Open, attributes: KeysAndValues): unknown {
    const { alwaysCreateTextNode, attributesGroupName, isArray, textNodeName } = this.#settings;
    if (children === undefined && attributes.length === 0 && !alwaysCreateTextNode) return text;
    const value = children ?? {};
    if (text !== '' || (children === undefined && alwaysCreateTextNode)) value[textNodeName] = text;
    if (attributes.length === 0) return value;
    if (!attributesGroupName && isArray === undefined) return assign(value, attributes);

    const named = assign({}, attributes);
    const prefix = this.#settings.attributeNamePrefix;
    const added = attributesGroupName ? { [attributesGroupName]: named } : named;
    for (const [key, one] of Object.entries(added)) {
      const name = key.startsWith(prefix) ? key.slice(prefix.length) : key;
      value[key] = isArray?.(key, `${path}.${name}`, true, true) ? [one] : one;
    }
    return value;
  }
}
