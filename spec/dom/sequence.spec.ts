import fc from 'fast-check';
import { Sequence } from '../../lib/dom/view/sequence.js';

test('a sequence holds what an array holds after the same runs of insertions and deletions', () => {
  const run = fc.tuple(fc.constantFrom('before', 'after', 'delete'), fc.nat(), fc.nat(400));
  const property = fc.property(fc.nat(600), fc.array(run), (size, runs) => {
    const array = Array.from({ length: size }, (_, index) => index);
    const sequence = new Sequence(array);
    let next = size;
    for (const [edit, start, count] of runs) {
      const index = start % (array.length + 1);
      const [snapshot, before] = [sequence.snapshot(), array[index]];
      for (let done = 0; done < count; done++) {
        if (edit === 'delete') {
          sequence.delete(array.splice(index, 1)[0]);
        } else {
          sequence.insert(next, array[index], edit);
          array.splice(edit === 'after' ? index + 1 : index, 0, next++);
        }
      }
      expect([sequence.length, sequence.at(index)]).toEqual([array.length, array[index]]);
      expect(snapshot.at(index)).toBe(before);
      if (array.length > 0) expect(sequence.indexOf(array.at(-1)!)).toBe(array.length - 1);
    }
    expect(array.map((_, index) => sequence.at(index))).toEqual(array);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
