// Which of a page's titles is its article's, and which part of that title names the site.
import { In, type ArticleOutline, type Block } from '../main/outline.js';

export interface StatedTitles {
  /** From JSON-LD, where some sites put a description. */
  readonly headline: string | undefined;
  /** The others, the most trusted first. */
  readonly others: readonly (string | undefined)[];
  readonly siteName: string | undefined;
  readonly address: string | undefined;
}

/** A title cut in two at a separator. */
interface Cut {
  readonly part: string;
  readonly rest: string;
  readonly separator: string;
  /** Whether `part` is the start of the title. */
  readonly isFirst: boolean;
}

/** What may part a title from the name of its site, as in `Tides | Harbour News` or `潮汐_港口网`. */
const SEPARATOR = / ?(?:[|｜_－–—]|::|--|(?<![a-z\d])-|-(?![a-z\d])) ?| [·•»«/:~>] |：|[（【]/gi;
const WIDE = /[\u2e80-\u9fff\uac00-\ud7af]/;
const LONGEST = 1000;

/** Texts that differ only in case, spaces and punctuation have the same letters. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/**
 * The first title that the page shows as a heading, whole or in part. Failing that, it is the first
 * title less the name of the site; and failing all titles, the first `h1`.
 */
export function chooseTitle({ blocks }: ArticleOutline, stated: StatedTitles): string | undefined {
  const isSite = siteMatcher(stated);
  const all = [stated.headline, ...stated.others].filter((text) => text !== undefined);
  const titles = all.filter((text) => !isSite(text));
  const headings = blocks.filter(({ box }) => box.rank > 0 && box.rank < 3);
  if (titles.length === 0) return headings.find(({ box }) => box.rank === 1)?.text ?? all[0];
  const isLogo = ({ box, linked, size }: Block): boolean =>
    linked === size && (box.within & (In.Header | In.Article | In.Main)) === In.Header;
  if (headings.some((block) => block.text === titles[0] && !isLogo(block))) return titles[0];
  const shown = new Set(
    headings.filter((block) => !isLogo(block)).map(({ text }) => lettersOf(text)),
  );
  shown.delete('');
  for (const title of titles) {
    if (shown.has(lettersOf(title))) return title;
    // A short heading at the end of a title is the site's logo.
    const [longest] = cutsOf(title)
      .filter(
        ({ part, rest, isFirst }) => (isFirst ? 3 : 1) * part.length > rest.length || isSite(rest),
      )
      .filter(({ part }) => shown.has(lettersOf(part)) && !isSite(part))
      .sort((one, other) => other.part.length - one.part.length);
    if (longest !== undefined) return longest.part;
  }
  const [first, ...others] = titles;
  const isUnlike = first === stated.headline && others.length > 0 && isDescription(first, others);
  return withoutSite(isUnlike ? others[0] : first, isSite);
}

/** Whether a headline has several long words, and none in common with the page's other titles. */
function isDescription(headline: string, others: readonly string[]): boolean {
  const words = headline.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  const rest = others.join(' ').toLowerCase().slice(0, LONGEST);
  return others.length > 1 && words.length > 2 && !words.some((word) => rest.includes(word));
}

function withoutSite(title: string, isSite: (text: string) => boolean): string {
  const cuts = cutsOf(title);
  const known = cuts.find(({ rest }) => isSite(rest));
  // Titles have dashes and colons of their own, but seldom a bar, or an underscore beside Chinese.
  const isCertain = ({ separator, part }: Cut): boolean =>
    /[|｜]/.test(separator) || (separator === '_' && WIDE.test(part));
  const likely = cuts.find(
    (cut) => cut.isFirst && isCertain(cut) && cut.part.length >= cut.rest.length,
  );
  return [known, likely].reduce(
    (shortest, cut) => (cut && cut.part.length < shortest.length ? cut.part : shortest),
    title,
  );
}

function cutsOf(title: string): Cut[] {
  if (title.length > LONGEST) return [];
  return [...title.matchAll(SEPARATOR)].flatMap(({ index, 0: separator }) => {
    const [before, after] = [title.slice(0, index), title.slice(index + separator.length)];
    if (before === '' || after === '') return [];
    const cut = { part: before, rest: after, separator, isFirst: true };
    return /[（【]/.test(separator)
      ? cut
      : [cut, { part: after, rest: before, separator, isFirst: false }];
  });
}

/** A site goes by its stated name, or by that of its host: `The Harbour` or `harbour.org`. */
function siteMatcher({ siteName, address = '' }: StatedTitles): (text: string) => boolean {
  const host = /^https?:\/\/(?:www\.)?([^/:]+)/.exec(address)?.[1] ?? '';
  const keyOf = (name: string): string => lettersOf(name.replace(/^the |\.(?:com|org|net)$/gi, ''));
  const names = new Set([siteName ?? '', host, host.split('.').at(-2) ?? ''].map(keyOf));
  names.delete('');
  return (text) => names.has(keyOf(text));
}
