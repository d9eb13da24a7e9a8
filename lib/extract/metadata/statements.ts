// What a page states of itself: in JSON-LD, in Open Graph and other `meta`, and in microdata.
import type { Element } from '../../nodes/element.js';
import { decodeHtmlReferences } from '../../syntax/html/references.js';

/** An object of JSON-LD. */
export type Thing = Record<string, unknown>;

const WRAPPING = /(?:\/\/|\/\*)? ?(?:<!\[CDATA\[|\]\]>|<!--|-->) ?(?:\*\/)?/g;

export interface Statements {
  /** The values for each name, in lower case, of `meta` and of `itemprop="datePublished"`. */
  meta: Map<string, string[]>;
  things: Thing[];
  title?: string;
  base?: string;
  language?: string;
}

export function collect(elements: readonly Element[]): Statements {
  const found: Statements = { meta: new Map(), things: [] };
  const add = (name: string, value: string | undefined): void => {
    if (value !== undefined && !found.meta.get(name)?.push(value)) found.meta.set(name, [value]);
  };
  for (const element of elements) {
    const get = (name: string): string | undefined => element.getAttribute(name);
    switch (element.localName) {
      case 'html':
        found.language ??= tidy(get('lang') ?? get('xml:lang'));
        break;
      case 'title':
        found.title ??= tidy(element.text);
        break;
      case 'base':
        found.base ??= get('href');
        break;
      case 'script':
        if (/ld\+json/i.test(get('type') ?? '')) addThings(element.text, found.things);
        break;
      case 'meta': {
        const { attributes } = element;
        const content = tidy(attributes.find(([key]) => key === 'content')?.[1]);
        for (const [key, name] of attributes) {
          if (/^(?:property|name|itemprop|http-equiv)$/.test(key))
            add(name.trim().toLowerCase(), content);
        }
        break;
      }
      default:
        if (get('itemprop') !== 'datePublished') break;
        add('datepublished', tidy(get('datetime') ?? get('content')));
    }
  }
  return found;
}

/** Adds what a script describes, be that one thing, a list or a graph. Broken JSON says nothing. */
function addThings(script: string, things: Thing[]): void {
  const pending: unknown[] = [];
  try {
    // Pages wrap it in a comment or CDATA, and break lines inside its strings.
    const json = /^\s*[[{]/.test(script) ? script : script.replace(WRAPPING, '');
    pending.push(JSON.parse(json.replace(/[\0-\x1f]+/g, ' ')));
  } catch {
    return;
  }
  for (const value of pending) {
    if (Array.isArray(value)) for (const item of value) pending.push(item);
    if (!isThing(value)) continue;
    things.push(value);
    pending.push(value['@graph'], value.mainEntity);
  }
}

export function isThing(value: unknown): value is Thing {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function typesOf(thing: Thing): string[] {
  return [thing['@type']].flat().filter((type) => typeof type === 'string');
}

export function isA(thing: Thing, type: RegExp): boolean {
  return typesOf(thing).some((name) => type.test(name.slice(name.lastIndexOf('/') + 1)));
}

export function tidy(text: string | undefined): string | undefined {
  return text?.replace(/\s+/g, ' ').trim() || undefined;
}

/** A string from JSON-LD, into which many generators write HTML's references. */
export function clean(value: unknown): string | undefined {
  const [first] = [value].flat();
  const text = isThing(first) ? first['@value'] : first;
  return typeof text === 'string' ? tidy(decodeHtmlReferences(text, 'strict')) : undefined;
}
