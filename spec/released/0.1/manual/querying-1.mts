import assert from 'node:assert/strict';
import { allOf, parse } from 'soxtree';

const shop = parse(`<shop>
  <shelf><book lang="en"><title>Emma</title></book></shelf>
  <book lang="fr"><title>Nana</title></book>
</shop>`).root!;

assert.equal(shop.child('book')!.childText('title'), 'Nana');
assert.equal(shop.children('shelf', '**', 'title').length, 1);
assert.equal(shop.descendant(allOf('book', { lang: 'en' }), 'title')!.text, 'Emma');
