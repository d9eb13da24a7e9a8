const numbered = (prefix, numbers) => numbers.map((number) => prefix + number);

/** The legacy encodings of the WHATWG Encoding Standard. */
export const SINGLE_BYTE = [
  ...numbered('iso-8859-', [2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16]),
  ...numbered('windows-', [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
];
export const MULTI_BYTE = [
  'big5',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'gbk',
  'iso-2022-jp',
  'shift_jis',
];

export const UNICODE = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

/** Labels that mean something else in XML than the encoding that the web reads them as. */
export const XML_LABELS = [
  ...['us-ascii', 'iso-8859-1', 'iso-8859-9', 'latin5', 'iso-8859-11', 'tis-620', 'koi8-ru'],
  ...['gb2312', 'cp936', 'windows-31j', 'cp932', 'cp949', 'ks_c_5601-1987', 'cp950', 'big5-hkscs'],
  ...['utf-16', 'utf-32', 'ucs-2'],
];
