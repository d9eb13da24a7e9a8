// https://html.spec.whatwg.org/multipage/dom.html#dom-dataset
import type { Element } from '../element.js';
import { DOMException } from '../exception.js';

/** The `data-` attributes of an element: `data-user-id` is `userId`. */
export type DOMStringMap = Record<string, string | undefined>;

function attributeFor(key: string | symbol): string | undefined {
  if (typeof key !== 'string' || /-[a-z]/.test(key)) return undefined;
  return `data-${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** @internal */
export function datasetOf(element: Element): DOMStringMap {
  const valueOf = (key: string | symbol): string | undefined => {
    const name = attributeFor(key);
    return name === undefined ? undefined : (element.getAttribute(name) ?? undefined);
  };
  // Node's `console.log` shows the target and asks no trap, so it shows this as empty.
  return new Proxy<DOMStringMap>(
    {},
    {
      get: (members, key): unknown => valueOf(key) ?? Reflect.get(members, key),
      has: (members, key) => valueOf(key) !== undefined || key in members,
      set(_, key, value: string) {
        const name = attributeFor(key);
        if (name === undefined) {
          const message = `${String(key)} is no key of a dataset; write data-a-b as aB`;
          throw new DOMException(message, 'SyntaxError');
        }
        element.setAttribute(name, value);
        return true;
      },
      deleteProperty(_, key) {
        if (valueOf(key) !== undefined) element.removeAttribute(attributeFor(key)!);
        return true;
      },
      ownKeys: () => [
        ...new Set(
          element
            .getAttributeNames()
            .filter((name) => /^data-[^A-Z]*$/.test(name))
            .map((name) => name.slice(5).replace(/-[a-z]/g, (pair) => pair[1].toUpperCase())),
        ),
      ],
      getOwnPropertyDescriptor(_, key) {
        const value = valueOf(key);
        if (value === undefined) return undefined;
        return { value, writable: true, enumerable: true, configurable: true };
      },
      preventExtensions: () => false,
    },
  );
}
