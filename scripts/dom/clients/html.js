import { Readability } from '@mozilla/readability';
import TurndownService from 'turndown';

const URL = 'https://example.com/news/story.html';
const SENTENCE = 'The river rose in the night, and by morning the lower meadow was a lake. ';

export const SAMPLE_PAGE = `<!doctype html>
<title>High water | The Valley Post</title>
<meta name=author content='A. Writer'>
<nav class=menu><a href="/">Home</a> <a href=../about>About</a></nav>
<div id=story class="article">
  <h1>High water</h1>
  <P>${SENTENCE.repeat(5)}<A HREF='map?x=1&amp;y=2'>A map</A> &mdash; drawn&nbsp;later.</P>
  <div style="display: none">Sign up now</div>
  <div>${SENTENCE.repeat(3)}<br><br>${SENTENCE}</div>
  <img class=lazy data-src="meadow.jpg"><noscript><img src="meadow.jpg" alt="A meadow"></noscript>
  <table><tr><th>Day<th>Level<tr><td>Monday<td>2.1 m</table>
  <ol start=3><li>Move the sheep<li>Wait <em>patiently</em></ol>
  <pre>
level = 2.1
</pre>
</div>
<footer>All rights reserved</footer>
`;

async function parserOf(dom) {
  if (dom === 'soxtree') {
    const { DOMParser } = await import('soxtree/dom');
    return (text) => new DOMParser({ base: URL }).parseFromString(text, 'text/html');
  }
  const { JSDOM, VirtualConsole } = await import('jsdom');
  return (text) =>
    new JSDOM(text, { url: URL, virtualConsole: new VirtualConsole() }).window.document;
}

/** Functions from a page to all that a client makes of it, on `jsdom` or on `soxtree`. */
export async function htmlClients(dom) {
  const parse = await parserOf(dom);
  return {
    '@mozilla/readability': (text) => new Readability(parse(text)).parse(),
    turndown: (text) => new TurndownService().turndown(parse(text).body),
  };
}
