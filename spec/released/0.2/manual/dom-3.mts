import assert from 'node:assert/strict';
import { DOMParser } from 'soxtree/dom';

const page = new DOMParser().parseFromString('<table><tr><td class=n>1</table>', 'text/html');
page.querySelector('body > table > tbody td')!.textContent = '2';

assert.equal(String(page), '<table><tr><td class=n>2</table>');
assert.equal(page.body!.innerHTML, '<table><tbody><tr><td class="n">2</td></tr></tbody></table>');
