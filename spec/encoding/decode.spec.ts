import '../../lib/encoding/install.js';
import { decodeHtml } from '../../lib/encoding/decode.js';
import { raw } from './files.js';

test.each([
  ['\xef\xbb\xbf<meta charset=koi8-r>', 'big5', 'utf-8'],
  ['<meta charset=koi8-r>', 'big5', 'big5'],
  ['<META Charset = "latin1">', undefined, 'windows-1252'],
  ['<meta http-equiv=content-type content="text/html; charset=koi8-r">', undefined, 'koi8-r'],
  [
    '<meta content="charset=koi8-r"><!--<meta charset=big5>--><a b="<meta charset=gbk>">',
    undefined,
    'utf-8',
  ],
  [
    `<p>${' '.repeat(2000)}<script>"<meta charset=big5>"</script><meta charset=gbk>`,
    undefined,
    'gbk',
  ],
  ['<meta charset=nope><meta charset=utf-16>\xff', undefined, 'utf-8'],
  [`<p>${' '.repeat(5000)}\xe9<meta charset=koi8-r>`, undefined, 'koi8-r'],
  ['<p>\xc3\xa9', undefined, 'utf-8'],
  ['<p>\xe9', undefined, 'windows-1252'],
])(
  'page %# is read by its mark, the given encoding, its <meta> or its bytes',
  (page, given, name) => {
    const { encoding, faults } = decodeHtml(raw(page), given);
    expect([encoding.codec.name, faults]).toEqual([name, []]);
  },
);
