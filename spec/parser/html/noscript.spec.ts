import { parse as parse5, serialize } from 'parse5';
import {
  element,
  events,
  html,
  parseFragment,
  parseHTML,
  scan,
} from '../../../lib/entries/index.js';
import { outline } from './outline.js';

describe('a noscript in the head', () => {
  test.each([
    ['<noscript><img></noscript><link>', 'noscript(img())! link()'],
    ['<noscript><p>x</noscript><title>t</title>', 'noscript(p(x))! title(t)!'],
    ['<noscript>Turn it on</NOSCRIPT ><meta>', 'noscript(Turn it on)! meta()'],
    ['<noscript><script>a</script><base></noscript>', 'noscript(script(a)! base())!'],
    ['<noscript><table><td>x</noscript><link>', 'noscript(table(td(x)))! link()'],
    ['<noscript><svg><g></noscript><link>', 'noscript(svg(g()))! link()'],
    ['<noscript><template><b></noscript><link>', 'noscript(template(b()))! link()'],
    ['<noscript></head><body></html></br></noscript>', 'noscript(/head body() /html /br)!'],
    ['<noscript><noscript><img></noscript><b></noscript>', 'noscript(noscript(img())! b())!'],
    ['<noscript><!--</noscript>--><i></noscript>', 'noscript(#comment[</noscript>] i())!'],
    ['<noscript><style></noscript></style><i></noscript>', 'noscript(style(</noscript>)! i())!'],
  ])('holds everything up to its end tag: %s', (content, expected) => {
    const source = `<head>${content}</head><body><div>Story</div>`;
    const page = parseHTML(source);
    expect(outline(page)).toBe(`head(${expected})! body(div(Story)!)`);
    expect(String(page)).toBe(source);
  });

  test('without an end tag of its own, ends where a browser ends it', () => {
    const page = parseHTML('<head><noscript><link><p>a<noscript>b</noscript>');
    expect(outline(page)).toBe('head(noscript(link())) p(a noscript(b)!)');
  });

  test('leaves a frameset possible, and needs no written head', () => {
    const page = parseHTML('<noscript><img>x</noscript><frameset><frame></frameset>');
    expect(outline(page)).toBe('noscript(img() x)! frameset(frame())!');
  });

  test('stays whole when the head is edited', () => {
    const page = parseHTML('<head><noscript><img src=p.gif></noscript></head>');
    page.child('head')!.append(element('link'));
    expect(String(page)).toBe('<head><noscript><img src=p.gif></noscript><link></head>');
  });

  test('ends without an end tag, each of 50,000 times', () => {
    const page = parseHTML('<noscript><title></title>'.repeat(50_000));
    expect(page.children('noscript')).toHaveLength(50_000);
  });
});

describe('with scripting', () => {
  const source = '<head><noscript><link>&amp;</noscript></head><p><noscript><!--</noscript>x';
  const scripting = { mode: 'html', scripting: true } as const;

  test('every noscript of HTML holds raw text', () => {
    const page = parseHTML(source, scripting);
    expect(outline(page)).toBe('head(noscript(<link>&amp;)!)! p(noscript(<!--)! x)');
    expect(String(page)).toBe(source);
    const svg = parseFragment('<svg><noscript><g/></noscript>', scripting);
    expect(outline(svg)).toBe('svg(noscript(g())!)');
  });

  test('scan and the streams read it so too', async () => {
    expect([...scan(source, scripting)].map(String)).toContain('<link>&amp;');
    const texts = [];
    for await (const event of events(source, scripting)) {
      if (event.type === 'text') texts.push(event.text);
    }
    expect(texts).toEqual(['<link>&amp;', '<!--', 'x']);
  });

  test('new text in it is not escaped, and is refused if it would end it', () => {
    const page = parseHTML('<p><noscript>a</noscript>', scripting);
    const noscript = page.descendant('noscript')!;
    noscript.setAttribute('id', 'n');
    noscript.text = 'a < b &';
    noscript.append(' c');
    expect(() => (noscript.text = '</NOSCRIPT><img>')).toThrow(RangeError);
    expect(() => noscript.append('</noscript>')).toThrow(RangeError);
    expect(() => noscript.append(html`<b title="</noscript>"></b>`)).toThrow(RangeError);
    expect(serialize(parse5(String(page)))).toContain('<noscript id="n">a < b & c</noscript>');
  });

  test('it keeps its text when it is moved', () => {
    const page = parseHTML('<p><noscript><img>&amp;</noscript></p><pre></pre>', scripting);
    const noscript = page.descendant('noscript')!;
    page.child('p')!.removeChild(noscript);
    page.child('pre')!.append(noscript);
    expect(String(page)).toBe('<p></p><pre><noscript><img>&amp;</noscript></pre>');
    expect(() => (noscript.text = '</noscript>')).toThrow(RangeError);
  });
});
