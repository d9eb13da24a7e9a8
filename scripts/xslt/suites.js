// Reads the XSLT suites of the corpus, and compares a result with the expected one.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'soxtree';
import { compileStylesheet } from 'soxtree/xslt';

/** The cases of `xalan` or `libxslt`, each with a `read` for the suite's files. */
export function suiteIn(dir, name) {
  const path = join(dir, 'xslt', `${name}.json.gz`);
  if (!existsSync(path)) return [];
  const { cases, files } = JSON.parse(gunzipSync(readFileSync(path)));
  const read = (file) =>
    Object.hasOwn(files, file) ? Buffer.from(files[file], 'base64') : undefined;
  return cases.map((entry) => ({ ...entry, id: entry.name, read }));
}

export function resultOfCase({ stylesheet, source, read }) {
  const resolveEntity = ({ systemId, base }) => read(posix.join(posix.dirname(base), systemId));
  const sheet = compileStylesheet(read(stylesheet), {
    base: stylesheet,
    resolve: ({ url }) => read(url),
  });
  return sheet.renderBytes(parse(read(source), { base: source, resolveEntity }));
}

/**
 * A result in a form that can be compared: names by namespace, attributes in order, whitespace
 * collapsed, and no `meta` of HTML. It may be XML with any number of roots, HTML, or plain text.
 */
export function treeOf(bytes, mode) {
  const collapsed = (text) => text.replace(/[ \t\r\n]+/g, ' ').trim();
  const lines = [];
  let text = '';
  const add = (line) => {
    if (collapsed(text) !== '') lines.push(JSON.stringify(collapsed(text)));
    text = '';
    if (line !== undefined) lines.push(line);
  };
  const visit = (parent) => {
    for (const node of parent) {
      if (node.isElement()) {
        if (node.localName.toLowerCase() !== 'meta') visit(node);
      } else if (node.isTag() || node.isEndtag()) {
        text += /^\s*/.exec(node)[0];
        add(node.isTag() ? `<${expanded(parent)} ${attributesOf(parent)}` : undefined);
        text += /\s*$/.exec(node)[0];
      } else if (node.isComment()) add(`<!--${collapsed(node.text)}`);
      else if (node.isText() || node.isCDATA()) text += node.text;
      else if (node.isInstruction() && node.nodeName !== 'xml')
        add(`<?${node.nodeName} ${collapsed(node.text)}`);
    }
    add('>');
  };
  visit(parse(bytes, { mode, recover: true }));
  return lines;
}

function expanded({ namespaceURI = '', localName }) {
  return `{${namespaceURI}}${localName}`;
}

function attributesOf(element) {
  const namespaceOf = (prefix) => {
    const declares = (each) => each.isElement() && each.hasAttribute(`xmlns:${prefix}`);
    return (
      [element, ...element.ancestors()].find(declares)?.getAttribute(`xmlns:${prefix}`) ?? prefix
    );
  };
  return element.attributes
    .filter(([name]) => !/^xmlns(?::|$)/.test(name))
    .map(
      ([name, value]) =>
        `${name.replace(/^.*(?=:)/, namespaceOf)}=${value.replace(/\s+/g, ' ').trim()}`,
    )
    .sort()
    .join(' ');
}

/** The first difference between two results, unless they are the same as XML or as HTML. */
export function differenceOf(actual, expected) {
  const differences = ['xml', 'html'].map((mode) => {
    const [ours, theirs] = [treeOf(actual, mode), treeOf(expected, mode)];
    const index = ours.findIndex((line, i) => line !== theirs[i]);
    return index === -1 ? undefined : `${ours[index]} in place of ${theirs[index]}`;
  });
  const isHtml = !Buffer.from(actual).includes('<?xml') && /<html|<br>/i.test(Buffer.from(actual));
  return isHtml ? differences[0] && differences[1] : differences[0];
}
