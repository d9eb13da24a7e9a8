// What a page says of itself, in its statements or else in its text.
import type { ArticleOutline } from '../main/outline.js';
import { joinNames, shownByline } from './byline.js';
import { dateInAddress, shownDate } from './dates.js';
import { Heading } from './heading.js';
import { clean, collect, isA, isThing, typesOf, type Thing } from './statements.js';
import { chooseTitle, lettersOf } from './title.js';

/** What a page says of itself. What it does not say is `undefined`. */
export interface Metadata {
  /** Without the name of the site. */
  title: string | undefined;
  /** The authors' names, with commas between them. */
  byline: string | undefined;
  /** The date as the page states it, most often in ISO 8601. One from its text is `2024-05-01`. */
  published: string | undefined;
  /** A language tag, such as `en-GB`. */
  language: string | undefined;
  /** The name of the site, or of its publisher. */
  siteName: string | undefined;
  /** The page's own summary. */
  description?: string | undefined;
  /** The address of the lead picture. */
  image?: string | undefined;
}

export interface Description extends Metadata {
  /** The `href` of `base`. */
  base: string | undefined;
  /** The types in JSON-LD and Open Graph, and the generator, in lower case. */
  kinds: string;
}

/** The schema.org types that can describe the content, the most telling first. */
const CONTENT_TYPES = [
  /Article$|Posting$|^Report$/,
  /^(?:Recipe|HowTo|Product|ProductGroup|Question|Course|Book)$|Event$/,
  /Page$/,
];
const DATE_NAMES =
  'article:published_time og:published_time og:article:published_time datepublished ' +
  'citation_publication_date citation_date dcterms.issued dc.date.issued dcterms.created ' +
  'dcterms.date dc.date parsely-pub-date publish_date publish-date publishdate pubdate date ' +
  'article:published article.published published_time published_at sailthru.date datecreated';
const AUTHOR_NAMES =
  'author article:author og:article:author citation_author dc.creator dcterms.creator ' +
  'parsely-author byl sailthru.author';

export function describe(outline: ArticleOutline, url?: string): Description {
  const { meta, things, base, ...stated } = collect(outline.described);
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
  const inJson = (read: (thing: Thing) => string | undefined): string | undefined =>
    subjects.map(read).find(Boolean);
  const pictures = new Map(
    things.filter((thing) => thing['@id']).map((thing) => [thing['@id'], thing]),
  );
  const addressOf = (value: unknown): string | undefined => {
    const [image] = [value].flat();
    if (!isThing(image)) return clean(image);
    const named = pictures.get(image['@id']) ?? image;
    return clean(image.url ?? image.contentUrl ?? named.url ?? named.contentUrl);
  };

  const address = url ?? first('og:url');
  const siteName =
    first('og:site_name') ??
    inJson((thing) => namesOf(thing.publisher)) ??
    clean(things.find((thing) => isA(thing, /^WebSite$/))?.name) ??
    first('application-name');
  const language =
    stated.language ??
    inJson((thing) => clean(thing.inLanguage)) ??
    first('content-language og:locale dc.language language')?.split(',')[0].replaceAll('_', '-');
  const title = chooseTitle(outline, {
    headline: inJson((thing) => clean(thing.headline)),
    others: [
      first('og:title twitter:title'),
      inJson((thing) => clean(thing.name)),
      first('dc.title dcterms.title citation_title'),
      stated.title,
    ],
    siteName,
    address,
  });
  const heading = new Heading(outline, title);
  const authors = [
    inJson((thing) => namesOf(thing.author)),
    ...AUTHOR_NAMES.split(' ').map((name) => joinNames(meta.get(name) ?? [])),
  ].filter((names) => names !== undefined);
  return {
    title,
    // Many sites state themselves as the author of every page.
    byline:
      authors.find((names) => lettersOf(names) !== lettersOf(siteName ?? '')) ??
      shownByline(outline, heading) ??
      authors[0],
    published:
      [
        inJson((thing) => clean(thing.datePublished)),
        ...DATE_NAMES.split(' ').map(first),
        inJson((thing) => clean(thing.dateCreated)),
      ].find((date) => date !== undefined && /^(?!000).*\d/.test(date)) ??
      shownDate(outline, heading, language) ??
      dateInAddress(address),
    language,
    siteName,
    description:
      first('og:description description twitter:description') ??
      inJson((thing) => clean(thing.description)),
    image:
      first('og:image og:image:url og:image:secure_url twitter:image twitter:image:src') ??
      inJson((thing) => addressOf(thing.image ?? thing.thumbnailUrl)),
    base,
    kinds: [...things.flatMap(typesOf), first('og:type')?.replace(/^/, 'og:'), first('generator')]
      .join(' ')
      .toLowerCase(),
  };
}
