import { PullParser } from '../../lib/entries/index.js';
import { brief, cut, DOCUMENT, EVENTS } from './sample-events.js';

describe('PullParser', () => {
  test('is iterable, over chunks too', () => {
    expect([...new PullParser(cut(Buffer.from(DOCUMENT), 3))]).toEqual(EVENTS);
  });

  test('goes on after a loop is left, unless that closed a generator', () => {
    const source = `<a>${'<b/>'.repeat(20_000)}</a>`;
    const whole = new PullParser(source);
    const generated = new PullParser(
      (function* () {
        yield source;
      })(),
    );
    expect([whole, generated].map(([first]) => first.type)).toEqual([
      'startElement',
      'startElement',
    ]);
    expect([...whole].length).toBe(40_002);
    expect(() => generated.pull()).toThrow('The source was closed');
  });

  test('peeks and takes events back without losing its place', () => {
    const parser = new PullParser('<a>text</a>');
    expect(brief([parser.peek(1), parser.peek(-1), parser.peek(9)])).toEqual([
      'text',
      'endDocument',
      'endDocument',
    ]);
    const first = parser.pull();
    expect(parser.position).toBe(3);
    parser.unshift(first);
    expect([parser.peek(), parser.peek(1).type]).toEqual([first, 'text']);
    expect(brief([...parser])).toEqual(['a', 'text', 'a', 'endDocument']);
    expect([parser.hasNext(), parser.pull().type]).toEqual([false, 'endDocument']);
    expect(() => parser.peek(-2)).toThrow(RangeError);
  });

  test('tells its listeners of what is pulled, and keeps them over a reset', () => {
    const heard: string[] = [];
    const parser = new PullParser('<old/>');
    parser.addListener((event) => heard.push(event.type));
    parser.addListener({ receive: (event) => heard.push(`received ${event.type}`) });
    parser.addListener({ tagStart: (name) => heard.push(name) });
    parser.peek();
    parser.reset('<new/>');
    parser.pull();
    expect(heard).toEqual(['startElement', 'received startElement', 'new']);
  });

  test('gives the events before a fault that a peek ran into, and then keeps failing', () => {
    const parser = new PullParser('<a>&</a>');
    expect(() => parser.peek(-1)).toThrow('[bare-ampersand]');
    expect(parser.pull().type).toBe('startElement');
    expect(() => parser.pull()).toThrow('[bare-ampersand]');
  });
});
