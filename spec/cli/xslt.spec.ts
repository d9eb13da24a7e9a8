import { atRoot, IDENTITY, sheetOf, valueOf } from '../xslt/sheets.js';
import { file, runBin } from './run-bin.js';

const xslt = (args: string[], input = '<r>x</r>') => runBin('soxtree', ['xslt', ...args], input);

test('parameters are strings, messages go to standard error, and the output has its encoding', () => {
  const content = `<xsl:message>note</xsl:message><a>${valueOf('concat($p, r)')}</a>`;
  const sheet = file(
    'a.xsl',
    sheetOf(`<xsl:output encoding="ISO-8859-1"/><xsl:param name="p"/>${atRoot(content)}`),
  );
  const { status, bytes, err } = xslt([sheet, '--param', `p=é='"`]);
  expect([status, err]).toEqual([0, 'note\n']);
  expect(bytes.toString('latin1')).toBe(
    `<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>é='"x</a>\n`,
  );
});

test('--keep-spelling gives each file back, and a bad file does not stop the next', () => {
  const source = Buffer.from("\ufeff<r k='v'>\r\n&#233;</r>", 'utf16le');
  const names = [
    file('same.xsl', sheetOf(IDENTITY)),
    file('bad.xml', '<r>'),
    file('good.xml', source),
  ];
  expect(xslt([...names, '--keep-spelling'])).toMatchObject({
    status: 1,
    bytes: source,
    err: expect.stringMatching(/^bad\.xml:1:/),
  });
});

test('a mistake in the stylesheet names its line, and one in the arguments is bad usage', () => {
  const sheet = file('wrong.xsl', sheetOf(atRoot(valueOf('$v'))));
  expect(xslt([sheet])).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^wrong\.xsl:2:\d+: the variable \$v/),
  });
  expect(xslt([sheet, '--param', 'p']).status).toBe(2);
});
