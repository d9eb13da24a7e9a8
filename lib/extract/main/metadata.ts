// What a page says of itself: in JSON-LD, in Open Graph and other `meta`, and in microdata.
import type { Element } from '../../nodes/element.js';
import { decodeHtmlReferences } from '../../syntax/html/references.js';
import { In, type ArticleOutline } from './outline.js';

/** What a page says of itself. What it does not say is `undefined`. */
export interface Metadata {
  /** Without the name of the site. */
  title: string | undefined;
  /** The authors' names, with commas between them. */
  byline: string | undefined;
  /** The date as the page writes it, most often in ISO 8601. */
  published: string | undefined;
  /** A language tag, such as `en-GB`. */
  language: string | undefined;
  siteName: string | undefined;
}

export interface Description extends Metadata {
  summary: string | undefined;
  /** The `href` of `base`. */
  base: string | undefined;
  /** The types in JSON-LD and Open Graph, and the generator, in lower case. */
  kinds: string;
}

type Thing = Record<string, unknown>;

/** The schema.org types that can describe the content, the most telling first. */
const CONTENT_TYPES = [
  /Article$|Posting$|^Report$/,
  /^(?:Recipe|HowTo|Product|ProductGroup|Question|Course|Book)$|Event$/,
  /Page$/,
];
const DATE_NAMES =
  'article:published_time og:published_time og:article:published_time datepublished ' +
  'citation_publication_date citation_date dcterms.issued dc.date.issued dcterms.created ' +
  'dcterms.date dc.date parsely-pub-date publish_date publish-date publishdate pubdate date';
const AUTHOR_NAMES =
  'author article:author og:article:author citation_author dc.creator dcterms.creator ' +
  'parsely-author byl';
/** What parts a title from the name of its site, as in `Tides | Harbour News`. */
const SEPARATOR = / (?:[|\-–—·•»/]|::) /g;
const WRAPPING = /(?:\/\/|\/\*)? ?(?:<!\[CDATA\[|\]\]>|<!--|-->) ?(?:\*\/)?/g;
const LONGEST = 1000;

export function describe(outline: ArticleOutline): Description {
  const { meta, things, title, base, language } = collect(outline.described);
  const first = (names: string): string | undefined =>
    names
      .split(' ')
      .reduce<string | undefined>((found, name) => found ?? meta.get(name)?.[0], undefined);
  const byId = new Map(things.filter((thing) => thing.name).map((thing) => [thing['@id'], thing]));
  byId.delete(undefined);
  const namesOf = (value: unknown): string | undefined =>
    joinNames(
      [value].flat().map((one) => (isThing(one) ? (byId.get(one['@id']) ?? one).name : one)),
    );
  const subjects = CONTENT_TYPES.flatMap((type) => things.filter((thing) => isA(thing, type)));
  const stated = (read: (thing: Thing) => string | undefined): string | undefined =>
    subjects.map(read).find(Boolean);

  const siteName =
    first('og:site_name') ??
    stated((thing) => namesOf(thing.publisher)) ??
    clean(things.find((thing) => isA(thing, /^WebSite$/))?.name) ??
    first('application-name');
  const titles = [
    stated((thing) => clean(thing.headline)),
    first('og:title twitter:title'),
    stated((thing) => clean(thing.name)),
    first('dc.title dcterms.title citation_title'),
    title,
  ].filter((text) => text !== undefined);
  return {
    title: chooseTitle(titles, siteName, outline),
    byline:
      stated((thing) => namesOf(thing.author)) ??
      AUTHOR_NAMES.split(' ')
        .map((name) => joinNames(meta.get(name) ?? []))
        .find(Boolean) ??
      markedAuthor(outline),
    published:
      stated((thing) => clean(thing.datePublished)) ?? first(DATE_NAMES) ?? markedDate(outline),
    language:
      language ??
      stated((thing) => clean(thing.inLanguage)) ??
      first('content-language og:locale dc.language language')?.split(',')[0].replaceAll('_', '-'),
    siteName,
    summary: first('og:description description twitter:description'),
    base,
    kinds: [...things.flatMap(typesOf), first('og:type')?.replace(/^/, 'og:'), first('generator')]
      .join(' ')
      .toLowerCase(),
  };
}

interface Statements {
  /** The values for each name, in lower case, of `meta` and of `itemprop="datePublished"`. */
  meta: Map<string, string[]>;
  things: Thing[];
  title?: string;
  base?: string;
  language?: string;
}

function collect(elements: readonly Element[]): Statements {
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

function isThing(value: unknown): value is Thing {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function typesOf(thing: Thing): string[] {
  return [thing['@type']].flat().filter((type) => typeof type === 'string');
}

function isA(thing: Thing, type: RegExp): boolean {
  return typesOf(thing).some((name) => type.test(name.slice(name.lastIndexOf('/') + 1)));
}

function tidy(text: string | undefined): string | undefined {
  return text?.replace(/\s+/g, ' ').trim() || undefined;
}

/** A string from JSON-LD, into which many generators write HTML's references. */
function clean(value: unknown): string | undefined {
  const [first] = [value].flat();
  const text = isThing(first) ? first['@value'] : first;
  return typeof text === 'string' ? tidy(decodeHtmlReferences(text, 'strict')) : undefined;
}

/** Where a name belongs, a page may give the address of a profile. */
function joinNames(values: readonly unknown[]): string | undefined {
  const names = values.map((value) => clean(value)?.replace(/^by:? /i, ''));
  return (
    [...new Set(names.filter((name) => name && !/^(?:https?:)?\/\//.test(name)))].join(', ') ||
    undefined
  );
}

/** The first title, less the name of the site; failing all of them, the first `h1`. */
function chooseTitle(
  titles: readonly string[],
  siteName: string | undefined,
  { blocks }: ArticleOutline,
): string | undefined {
  const site = siteName?.toLowerCase();
  const headings = blocks.filter(({ box }) => box.rank > 0 && box.rank < 3);
  const title = titles.find((text) => text.toLowerCase() !== site);
  if (title === undefined) return headings.find(({ box }) => box.rank === 1)?.text ?? titles[0];
  if (title.length > LONGEST) return title;
  const shown = new Set(headings.map(({ text }) => text.toLowerCase()));
  if (shown.has(title.toLowerCase())) return title;
  const cuts = [...title.matchAll(SEPARATOR)].flatMap(({ index, 0: { length } }) => {
    const [before, after] = [title.slice(0, index), title.slice(index + length)];
    return [
      { part: before, rest: after },
      { part: after, rest: before },
    ];
  });
  const cut =
    cuts.find(({ rest }) => rest.toLowerCase() === site) ??
    cuts
      .filter(({ part }) => shown.has(part.toLowerCase()))
      .sort((one, other) => other.part.length - one.part.length)[0];
  return cut?.part ?? title;
}

const ELSEWHERE = In.Aside | In.Navigation | In.Hidden;

/** The text of the first short element that is called the author or the byline. */
function markedAuthor({ boxes, blocks }: ArticleOutline): string | undefined {
  for (const { names, within, element, first, end } of boxes) {
    if (
      names === '' ||
      within & ELSEWHERE ||
      !/(?:^| )(?:author|author-name|byline)(?: |$)/.test(names)
    )
      continue;
    const isShort = end === 0 ? !element!.some(Array.isArray) : end - first === 1;
    const text = isShort ? (end === 0 ? element!.text : blocks[first].text) : '';
    const name = text.length < 100 ? joinNames([text]) : undefined;
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The first `time` in an article, or one that is marked as the date of publication. */
function markedDate({ boxes }: ArticleOutline): string | undefined {
  const time = boxes.find(
    ({ is, within, names, element }) =>
      is & In.Time &&
      !(within & ELSEWHERE) &&
      (within & In.Article || names.includes('publish') || element!.hasAttribute('pubdate')),
  );
  return tidy(time?.element!.getAttribute('datetime'));
}
