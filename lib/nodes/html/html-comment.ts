import { normalizeLineEnds } from '../../syntax/characters.js';
import { markupEnd } from '../../syntax/margins.js';
import { Comment } from '../comment.js';
import { declareDialect, sourceOf } from '../leaf.js';
import { withoutNulls } from './html-text.js';

/** A comment in HTML, or what HTML takes for one: `<?x>`, `<!x>`, `</ x>`. */
export class HtmlComment extends Comment {
  override get text(): string {
    const { markup } = this;
    const content = markup.startsWith('<!--')
      ? markup.replace(/^<!--(?:-?>$)?/, '').replace(/--!?>?$|-$/, '')
      : markup.slice(markup[1] === '?' ? 1 : 2).replace(/>$/, '');
    return withoutNulls(normalizeLineEnds(content));
  }

  /** @internal A `>` alone does not show that a comment is whole. */
  override get trailingMargin(): string {
    const source = sourceOf(this);
    const end = markupEnd(source);
    const closer = source.startsWith('<!--', source.indexOf('<')) ? /--!?>$/ : />$/;
    return closer.test(source.slice(Math.max(0, end - 4), end)) ? source.slice(end) : '';
  }
}
declareDialect(HtmlComment);
