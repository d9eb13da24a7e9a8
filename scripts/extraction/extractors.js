// The extractors that are compared. Each gives `{ html, title, byline, published }` for a page.
import { Readability } from '@mozilla/readability';
import { Defuddle } from 'defuddle/node';
import { parseHTML as parseDom } from 'linkedom';
import { parseHTML } from 'soxtree';
import { mainContent } from 'soxtree/extract';

// For some sites defuddle would ask a server for the content.
globalThis.fetch = () => Promise.reject(new Error('This comparison makes no requests'));

export const EXTRACTORS = {
  mainContent(source, url) {
    const { content, title, byline, published } = mainContent(parseHTML(source), { url });
    return { html: String(content), title, byline, published };
  },
  Readability(source) {
    const { content, title, byline, publishedTime } =
      new Readability(parseDom(source).document).parse() ?? {};
    return { html: content, title, byline, published: publishedTime };
  },
  async defuddle(source, url) {
    const { content, title, author, published } = await Defuddle(source, url, { useAsync: false });
    return { html: content, title, byline: author, published };
  },
};
