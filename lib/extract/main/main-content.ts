import { optionsOf } from '../../errors/kind-of.js';
import { checkContainer } from '../../nodes/arguments.js';
import type { DocumentFragment } from '../../nodes/document-fragment.js';
import type { ParentNode } from '../../nodes/node.js';
import { parseFragment } from '../../parser/parse.js';
import { drawsFormulas } from '../parts/formulas.js';
import { baseOf, resolve, type Address } from '../urls.js';
import { chooseBlocks, isConcealed, type Scores } from './choose.js';
import { copyAsHtml, type CopySettings } from './copy.js';
import { Features, WIDTH } from './features.js';
import { Forest } from './forest.js';
import { keepMedia, leadAmong } from './media.js';
import { describe, type Description, type Metadata } from '../metadata/metadata.js';
import { keepNotes } from './notes.js';
import type { ArticleOutline } from './outline.js';
import { readOutline } from './read-outline.js';
import { select } from './selection.js';
import { BOX_WORDS, FIRST_TREES, SECOND_TREES, TEXT_WORDS } from './weights.js';
import { readWeights, scoreNames, type WordWeights } from './words.js';

/** How `mainContent` reads a page. */
export interface MainContentOptions {
  /** The page's address. With it, the links and images of the content are absolute. */
  readonly url?: Address;
}

/** What `mainContent` finds. */
export interface MainContent extends Metadata {
  /** Copies of the page's nodes, as HTML. The headline is left to `title` if it stands apart. */
  content: DocumentFragment;
}

/**
 * Finds the content of a page without its menus, banners and the like, and reads the page's title
 * and other metadata. If the page has no main content, the result has all of its body. The page is
 * not changed.
 * @throws TypeError if `url` is not absolute.
 * @example
 * ```ts
 * import { parseHTML, readableText } from 'soxtree';
 * import { mainContent } from 'soxtree/extract';
 *
 * const page = parseHTML('<nav><a href="/">Home</a></nav><article><p>The tide turns.</article>');
 * readableText(mainContent(page).content); // => 'The tide turns.'
 * ```
 */
export function mainContent(page: ParentNode, options?: MainContentOptions): MainContent {
  checkContainer(page, 'mainContent');
  const { url } = optionsOf(options, 'mainContent');
  const outline = readOutline(page);
  const about = describe(outline, baseOf(url, undefined));
  const { title, byline, published, language, siteName, description } = about;
  const base = baseOf(url, about.base);
  const hasTexInText = outline.described.some(drawsFormulas);
  const scores = score(outline, about);
  const kept = chooseBlocks(outline, scores, about);
  const anchors = keepNotes(page, outline, kept);
  const media = keepMedia(outline, scores, kept, title);
  const html = kept.includes(1)
    ? copyAsHtml(outline, select(outline, kept, [...anchors, ...media]), { base, hasTexInText })
    : copyBody(page, { base, hasTexInText });
  const content = parseFragment(html, { mode: 'html' });
  const lead = about.image ?? leadAmong(media);
  const image = lead && resolve(lead, base);
  return { content, title, byline, published, language, siteName, description, image };
}

function copyBody(page: ParentNode, settings: CopySettings): string {
  const outline = readOutline(page, true);
  const shown = Uint8Array.from(outline.blocks, (block) => Number(!isConcealed(block)));
  return copyAsHtml(outline, select(outline, shown), settings);
}

/** The weights, read on first use. */
let model: { box: WordWeights; text: WordWeights; first: Forest; second: Forest } | undefined;

/** Judges each block by itself, and then again knowing how those around it were judged. */
function score(outline: ArticleOutline, description: Description): Scores {
  model ??= {
    box: readWeights(BOX_WORDS),
    text: readWeights(TEXT_WORDS),
    first: new Forest(FIRST_TREES),
    second: new Forest(SECOND_TREES),
  };
  const names = scoreNames(outline, model.box);
  const features = new Features(outline);
  features.describe(description, names, model.text);
  const first = model.first.judge(features.values, WIDTH);
  features.addContext(first);
  return { named: names.scores, chances: model.second.judge(features.values, WIDTH, first) };
}
