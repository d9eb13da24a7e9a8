// Not a parser: makes soxtree's nodes from offsets that are known beforehand, with no scanning and
// no checks, through the library's internal constructors. No parser of this design can be faster.
import { Document, Element, Endtag, parse, Tag, Text } from 'soxtree';
import { read } from './soxtree.js';

const [TAG, TEXT, ENDTAG, OTHER, CLOSE] = [0, 1, 2, 3, 4];

function plan(text) {
  const steps = [];
  const models = [];
  let end = 0;
  parse(text).walkin({
    visit(node) {
      if (node.isDocument()) return;
      if (node.isElement()) return void steps.push(CLOSE, node.length);
      end += node.length;
      const kind = node.isTag() ? TAG : node.isText() ? TEXT : node.isEndtag() ? ENDTAG : OTHER;
      steps.push(kind, end);
      if (kind === TAG) models.push(node.context);
      if (kind === OTHER) models.push(node);
    },
  });
  const planned = { text, steps: Int32Array.from(steps), models };
  if (String(replay(planned)) !== text) throw new Error('The floor made another document');
  return planned;
}

function replay({ text, steps, models }) {
  const stack = [];
  let top = 0;
  let start = 0;
  let model = 0;
  for (let i = 0; i < steps.length; i += 2) {
    const kind = steps[i];
    if (kind === CLOSE) {
      const length = steps[i + 1];
      const element = new Element(length);
      top -= length;
      for (let item = 0; item < length; item++) element[item] = stack[top + item];
      stack[top++] = element;
      continue;
    }
    const source = text.slice(start, (start = steps[i + 1]));
    if (kind === TAG) stack[top++] = new Tag(source, models[model++]);
    else if (kind === TEXT) stack[top++] = new Text(source);
    else if (kind === ENDTAG) stack[top++] = new Endtag(source);
    else stack[top++] = models[model++].respell(source);
  }
  const document = new Document();
  for (let i = 0; i < top; i++) document.push(stack[i]);
  return document;
}

export const xml = { prepare: plan, parse: replay, read };
