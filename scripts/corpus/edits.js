// Edits real files, and compares the bytes with what a person would have typed.
import { comment, element, parse, REMOVE, toBytes, transform, xml } from 'soxtree';
import { filesIn, tally } from './tally.js';

const POM = 'xml/maven-pom-commons-lang.xml';
const PROJECT = 'xml/dotnet-bom-crlf.csproj';
const DEPENDENCY = [
  '    <dependency>',
  '      <groupId>com.example</groupId>',
  '      <artifactId>a&amp;b</artifactId>',
  '    </dependency>\n',
].join('\n');
const FIRST_ITEM = /^ *<Compile Include="[^"]*" \/>\r\n/m;
const FIRST_ITEM_WITH_CHILDREN = /^ *<Compile Include="[^"]*">\r\n[^]*?<\/Compile>\r\n/m;

const addDependency = (make) => ({
  file: POM,
  edit: ({ root }) => root.child('dependencies').append(make()),
  typed: (text) => text.replace(/^ {2}<\/dependencies>/m, (end) => DEPENDENCY + end),
});

const removeItem = (isWanted, lines) => ({
  file: PROJECT,
  edit({ root }) {
    const item = root.children('ItemGroup', 'Compile').find(isWanted);
    root.child((group) => group.isElement() && group.includes(item)).removeChild(item);
  },
  typed: (text) => text.replace(lines, ''),
});

/** Each edit of a tree, and the same edit of its text. */
const EDITS = {
  'add a built dependency': addDependency(() =>
    element('dependency', element('groupId', 'com.example'), element('artifactId', 'a&b')),
  ),
  'add a dependency from a template': addDependency(
    () => xml`
      <dependency>
          <groupId>com.example</groupId>
          <artifactId>${'a&b'}</artifactId>
      </dependency>`,
  ),
  'change one text': {
    file: POM,
    edit: ({ root }) => root.setChildText('artifactId', 'renamed'),
    typed: (text) => text.replace(/(?<=^ {2}<artifactId>)[^<]*/m, 'renamed'),
  },
  'change one attribute': {
    file: POM,
    edit: ({ root }) => root.setAttribute('xsi:schemaLocation', 'a b'),
    typed: (text) => text.replace(/(?<=xsi:schemaLocation=")[^"]*/, 'a b'),
  },
  'remove an item of one line': removeItem((item) => item.length === 1, FIRST_ITEM),
  'remove an item of several lines': removeItem(
    (item) => item.length > 1,
    FIRST_ITEM_WITH_CHILDREN,
  ),
  'remove every reference with a visitor': {
    file: PROJECT,
    edit: (document) =>
      transform(document, { visitElement: (node) => node.isElement('Reference') && REMOVE }),
    typed: (text) => text.replace(/^ *<Reference [^>]*(?:\/>|[^/]>[^]*?<\/Reference>)\r\n/gm, ''),
  },
};

function checkTyped({ bytes, edit, typed }) {
  const document = parse(bytes);
  edit(document);
  const expected = Buffer.from(typed(bytes.toString('latin1')), 'latin1');
  if (expected.equals(bytes)) return 'the file has nothing to edit';
  if (!expected.equals(toBytes(document))) return 'the bytes differ from the typed edit';
}

/** Gives each element that has children a new first and last one, and takes them out again. */
function checkUndone({ bytes }) {
  const document = parse(bytes);
  const parents = document.descendants('*').filter((node) => node.child('*'));
  const added = parents.map((parent) => {
    const nodes = [comment(' new '), element('new', element('child', 'text'))];
    parent.prepend(nodes[0]).append(nodes[1]);
    return nodes;
  });
  if (parse(toBytes(document)).root.text !== document.root.text)
    return 'the text reads back changed';
  parents.forEach((parent, index) => added[index].forEach((node) => parent.removeChild(node)));
  if (!bytes.equals(toBytes(document))) return 'the bytes differ';
}

export async function checkEdits(dir) {
  const files = filesIn(dir, 'xml');
  const typed = Object.entries(EDITS).flatMap(([id, edit]) =>
    files.filter((file) => file.id === edit.file).map(({ bytes }) => ({ id, bytes, ...edit })),
  );
  return [
    tally('edits give the diff that a person would have typed', typed, checkTyped),
    tally('adding and removing children everywhere restores every byte', files, checkUndone),
  ];
}
