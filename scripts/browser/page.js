// Runs in the browser. Each result is compared with the value in check-browser.js.
import { element, parse, parseHTML, readableText, rewrite, toBytes, twigs } from 'soxtree';
import { trials as xsltTrials } from './xslt-page.js';

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const download = async () => (await fetch('/feed.xml')).body;

export const trials = {
  ...xsltTrials,

  xml: () => parse('<!DOCTYPE a [<!ENTITY e "é">]><a>&e; &amp; <![CDATA[<b>]]></a>').root.text,

  error() {
    try {
      return parse('<a>\n</b>');
    } catch ({ code, line }) {
      return { code, line };
    }
  },

  html: () =>
    parseHTML('<ul><li>a&nbsp;b<li>c</ul>')
      .descendants('li')
      .map((item) => item.text),

  legacyXml() {
    const bytes = bytesOf('<?xml version="1.0" encoding="Shift_JIS"?><a>\x96\xd8</a>');
    const document = parse(bytes);
    return { text: document.root.text, sameBytes: toBytes(document).join() === bytes.join() };
  },

  legacyHtml: () => readableText(parseHTML(bytesOf('<meta charset=koi8-r><p>\xc4\xc1'))).trim(),

  edit() {
    const document = parse("<list>\n  <item id='1'/>\n</list>\n");
    document.descendant('item').setAttribute('id', '2');
    document.root.append(element('item', {}, 'a < b'));
    return String(document);
  },

  async twigs() {
    const titles = [];
    for await (const title of twigs(await download(), 'title')) titles.push(title.text);
    return titles;
  },

  async rewrite() {
    const chunks = [];
    const edit = (title) => void title.setAttribute('seen', 'yes');
    for await (const chunk of rewrite(await download(), 'title', edit)) chunks.push(chunk);
    return new Blob(chunks).text();
  },
};
