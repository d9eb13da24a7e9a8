// Prints a page's body, and then its text: `node examples/page-body.js [FILE]`.
import { body, readableText } from 'soxtree';
import { load } from 'soxtree/node';

const file = process.argv[2] ?? new URL('samples/page.html', import.meta.url);
const page = await load(file, { mode: 'html' });

console.log(String(body(page)));
console.log(readableText(page));
