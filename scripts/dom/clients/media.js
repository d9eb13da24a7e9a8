import { createRequire } from 'node:module';
import PizZip from 'pizzip';

const require = createRequire(import.meta.url);

const ICONS = {
  'dot.svg': `<?xml version="1.0"?>\r\n<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 8 8">\r\n  <style>.a{fill:url(#g)}</style>\r\n  <linearGradient id="g"/>\r\n  <circle id="c" class="a" r="4"/>\r\n  <use xlink:href="#c" fill="url(#g)"/>\r\n</svg>\r\n`,
  'bar.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="2"><title>A &amp; B</title><path d="M0 0h9"/></svg>',
};

const FORMULA = `<math xmlns="http://www.w3.org/1998/Math/MathML">
  <mi>x</mi><mo>=</mo>
  <mfrac><mrow><mo>−</mo><mi>b</mi><mo>±</mo><msqrt><msup><mi>b</mi><mn>2</mn></msup></msqrt></mrow><mn>2</mn></mfrac>
</math>`;

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"';
const CONTENTS = `<?xml version="1.0"?>
<html ${XHTML}><body>
  <nav epub:type="landmarks"><ol><li><a epub:type="cover" href="cover.xhtml">Cover</a></li></ol></nav>
  <nav epub:type="toc"><ol>
    <li id="one"><a href="1.xhtml">Tides&#160;I</a><ol><li id="ebb"><a href="1.xhtml#ebb">Ebb</a></li></ol></li>
  </ol></nav>
</body></html>`;
const PACKAGE = `<package xmlns="http://www.idpf.org/2007/opf" unique-identifier="id" version="3.0">
  <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
    <dc:identifier id="id">urn:book</dc:identifier><dc:title>Tides &amp; moons</dc:title>
    <meta property="dcterms:modified">2020-02-03T04:05:06Z</meta><meta name="cover" content="art"/>
  </metadata>
  <manifest>
    <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
    <item id="one" href="1.xhtml" media-type="application/xhtml+xml"/>
    <item id="art" href="art.png" media-type="image/png"/>
  </manifest>
  <spine><itemref idref="one"/></spine>
</package>`;

async function deck(text) {
  const slides = new (require('pptxgenjs'))();
  slides.addSlide().addText(text, { x: 1, y: 1, w: 4, h: 1, objectName: 'words' });
  return slides.write({ outputType: 'nodebuffer' });
}

/** xmldom writes an empty element in one way, and drops the whitespace in tags and after the root. */
const respelled = (xml) =>
  xml
    .replace(/<[^>]+>/g, (tag) => tag.replace(/\s+/g, ' ').replace(/ (?=\/?>$)/, ''))
    .replace(/<([\w:]+)([^<>]*)(?<!\/)><\/\1>/g, '<$1$2/>')
    .trim();

export const mediaClients = {
  async 'pptx-automizer'() {
    const { Automizer, modify } = require('pptx-automizer');
    const automizer = new Automizer({ removeExistingSlides: true, verbosity: 0 });
    automizer.loadRoot(await deck('First')).load(await deck('Second'), 'other');
    automizer.addSlide('other', 1, (slide) =>
      slide.modifyElement('words', modify.setText('Tea & cake')),
    );
    const zip = new PizZip(
      await (await automizer.getJSZip()).generateAsync({ type: 'nodebuffer' }),
    );
    // The properties have the time of day, and a new relationship has a random ID.
    const parts = zip.file(/^(?!docProps).*\.(?:xml|rels)$/);
    return Object.fromEntries(parts.map((part) => [part.name, respelled(part.asText())]));
  },

  async 'svg-sprite'() {
    const mode = { symbol: true, defs: true, stack: true, css: { bust: false } };
    const spriter = new (require('svg-sprite'))({ mode, shape: { transform: [] } });
    for (const [name, svg] of Object.entries(ICONS)) spriter.add(`/icons/${name}`, name, svg);
    const { result } = await spriter.compileAsync();
    return Object.keys(mode).map((name) => String(result[name].sprite.contents));
  },

  async 'speech-rule-engine'() {
    const engine = require('speech-rule-engine');
    await engine.engineReady();
    return [
      engine.toSpeech(FORMULA),
      String(engine.toSemantic(FORMULA)),
      String(engine.toEnriched(FORMULA)),
    ];
  },

  epubjs() {
    const { parse } = require('epubjs/lib/utils/core');
    const read = (part, text, type) =>
      new (require(`epubjs/lib/${part}`).default)(parse(text, type));
    const { toc, landmarks } = read('navigation', CONTENTS, 'application/xhtml+xml');
    return { toc, landmarks, ...read('packaging', PACKAGE, 'text/xml') };
  },
};
