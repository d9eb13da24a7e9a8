// Puts every byte, or every two bytes, of an encoding into a page. It runs in Node and in a browser.
import { MULTI_BYTE, SINGLE_BYTE } from './names.js';

const ascii = (text) => Array.from(text, (character) => character.charCodeAt(0));

/** Each sequence has a line of its own. The comments at both ends are there to be edited. */
export function pageOf(encoding, comment = 'old') {
  const bytes = ascii(`<!--${comment}--><textarea>`);
  const shifts = encoding === 'iso-2022-jp' ? [ascii('\x1b$B'), ascii('\x1b(B')] : [[], []];
  for (let code = 0; code < (SINGLE_BYTE.includes(encoding) ? 0x100 : 0x10000); code++) {
    const sequence = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    bytes.push(...shifts[0], ...sequence, ...shifts[1], ...ascii('   \n'));
  }
  return Uint8Array.from(bytes.concat(ascii(`</textarea><!--${comment}-->`)));
}

export function hashOf(text) {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** For each encoding: a hash of the text, and whether the bytes come back, as read and after edits. */
export function sweep({ comment, parseHTML, toBytes }) {
  const same = (a, b) => a.length === b.length && a.every((byte, i) => byte === b[i]);
  return [...SINGLE_BYTE, ...MULTI_BYTE].map((encoding) => {
    const bytes = pageOf(encoding);
    const page = parseHTML(bytes, { encoding });
    const text = hashOf(String(page));
    const unedited = same(toBytes(page), bytes);
    page[0] = comment('new');
    page[page.length - 1] = comment('new');
    return { encoding, text, unedited, edited: same(toBytes(page), pageOf(encoding, 'new')) };
  });
}
