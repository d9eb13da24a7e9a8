import { parseStream, StreamListener } from '../../lib/entries/index.js';
import { DOCUMENT } from './sample-events.js';

describe('parseStream', () => {
  test('calls one method for each event', async () => {
    const calls: string[] = [];
    const methods = Object.getOwnPropertyNames(StreamListener.prototype).slice(1);
    const listener = methods.map((method) => [
      method,
      (first: any) => calls.push(`${method} ${first?.name ?? first ?? ''}`.trimEnd()),
    ]);
    await parseStream(DOCUMENT, Object.fromEntries(listener));
    expect(calls.join('|')).toBe(
      'xmlDecl 1.0|doctype a|entityDecl p|entity p|elementDecl a|entityDecl e|attlistDecl a|' +
        'notationDecl n|doctypeEnd|tagStart a|text \n  1x|tagStart b|tagEnd b|text y2|cdata &|' +
        'comment c|instruction t|tagEnd a',
    );
  });

  test('waits for a method that returns a promise', async () => {
    const log: unknown[] = [];
    class Slow extends StreamListener {
      override async tagStart(name: string, attributes: unknown) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        log.push([name, attributes]);
      }
      override tagEnd(name: string) {
        log.push(name);
      }
    }
    await parseStream('<a k="v"/>', new Slow());
    expect(log).toEqual([['a', [['k', 'v']]], 'a']);
  });
});
