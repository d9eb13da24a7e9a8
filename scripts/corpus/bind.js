// The laws of soxtree/bind, on the real files for which there is a shape.
import * as soxtree from 'soxtree';
import * as bind from 'soxtree/bind';
import { bindingLaws } from '../bind/laws.js';
import { realShapes } from '../bind/shapes.js';
import { Random } from '../laws/random.js';
import { filesIn, tally } from './tally.js';

const SEEDS = 6;
const ROUNDS = 3;

export function checkBind(dir) {
  const shapes = realShapes(bind);
  const laws = bindingLaws(soxtree, bind);
  const files = filesIn(dir, 'xml').filter(({ bytes }) => {
    const { root } = soxtree.parse(bytes);
    // Maven's site descriptor has a `project` too.
    const isOther = root.nodeName === 'project' && !root.child('artifactId');
    return Object.hasOwn(shapes, root.nodeName) && !isOther;
  });
  const check = ({ bytes }) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const document = soxtree.parse(bytes);
      laws(document, shapes[document.root.nodeName], new Random(seed), ROUNDS);
    }
  };
  return [tally('real files that keep the laws of binding', files, check)];
}
