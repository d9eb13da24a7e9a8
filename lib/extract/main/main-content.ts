import { optionsOf } from '../../errors/kind-of.js';
import { checkContainer } from '../../nodes/arguments.js';
import type { DocumentFragment } from '../../nodes/document-fragment.js';
import type { ParentNode } from '../../nodes/node.js';
import { parseFragment } from '../../parser/parse.js';
import { baseOf, type Address } from '../urls.js';
import { chooseBlocks, isConcealed, type Scores } from './choose.js';
import { copyAsHtml } from './copy.js';
import { Features, WIDTH } from './features.js';
import { Forest } from './forest.js';
import { describe, type Description, type Metadata } from './metadata.js';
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
 * The content of a page without its menus, banners and the like, and what the page says of itself.
 * A page that has no main content gives its body's. The page is left as it is.
 * @throws TypeError if `url` is not absolute.
 */
export function mainContent(page: ParentNode, options?: MainContentOptions): MainContent {
  checkContainer(page, 'mainContent');
  const { url } = optionsOf(options, 'mainContent');
  const outline = readOutline(page);
  const description = describe(outline);
  const { title, byline, published, language, siteName } = description;
  const base = baseOf(url, description.base);
  const scores = score(outline, description);
  const kept = chooseBlocks(outline, scores, title);
  const html = kept.includes(1)
    ? copyAsHtml(outline, select(outline, kept, scores.named), base)
    : copyBody(page, base);
  const content = parseFragment(html, { mode: 'html' });
  return { content, title, byline, published, language, siteName };
}

function copyBody(page: ParentNode, base: string | undefined): string {
  const outline = readOutline(page, true);
  const shown = Uint8Array.from(outline.blocks, (block) => Number(!isConcealed(block)));
  return copyAsHtml(outline, select(outline, shown), base);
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
