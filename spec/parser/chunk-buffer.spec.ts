import { PullParser } from '../../lib/entries/index.js';
import { XmlScanner } from '../../lib/scanner/xml-scanner.js';

test.each(['<a>#</a>', '<a b="#"/>', '<a><!--#--></a>'])(
  'the long piece in %j is not scanned again for each chunk',
  (form) => {
    const chunks = form.replace('#', 'a > b '.repeat(400_000)).match(/.{1,1000}/g)!;
    const scans = jest.spyOn(XmlScanner.prototype, 'next');
    const seen = [...new PullParser(chunks)];
    const { length } = scans.mock.calls;
    scans.mockRestore();
    expect([seen.at(-1)!.type, length < 200]).toEqual(['endDocument', true]);
  },
);
