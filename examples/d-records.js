// Turns D-records into a tree, edits that, and turns it back.
import { dToTree, parseD, stringifyD, treeToD } from 'soxtree/d';

const records = parseD('@id:1\ntitle:Emma\nyear:1815\n\n@id:2\ntitle:Nana\nyear:1880\n');
const tree = dToTree([records], { record: 'book' });

for (const book of tree.descendants('book')) book.setChildText('shelf', 'novels');

console.log(String(tree));
console.log(stringifyD(treeToD(tree, { record: 'book' })));
