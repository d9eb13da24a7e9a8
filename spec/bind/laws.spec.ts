import { execFileSync } from 'node:child_process';
import * as bind from '../../lib/entries/bind.js';
import * as soxtree from '../../lib/entries/index.js';
import { bindingLaws } from '../../scripts/bind/laws.js';
import { realShapes } from '../../scripts/bind/shapes.js';
import { Random } from '../../scripts/laws/random.js';
import { sized } from '../run-size.js';

const { one, optional, many, trimmed, integer, number, boolean, date } = bind;
const laws = bindingLaws(soxtree, bind);

const TEXTS = new Map<object | undefined, string[]>([
  [undefined, ['a', 'b', '007', '&#233; &amp; x', '']],
  [trimmed, [' a ', 'b', '\n  c\n']],
  [integer, ['007', '+1', ' 5 ']],
  [number, ['1e3', '1.50', '.5']],
  [boolean, ['1', 'false', ' true']],
  [date, ['2024-02-29', '2024-01-01T10:00:00+01:00', 'Tue, 10 Jun 03 04:00 EST']],
]);

/** A random shape, and a function that writes random elements which fit it. */
function generate(random: Random, depth: number) {
  const shape: Record<string, bind.BindField> = {};
  const parts: (() => { attribute?: string; children?: string[]; group?: string })[] = [];
  const count = 1 + random.below(4);
  for (let index = 0; index < count; index++) {
    const inner = depth < 2 && random.below(3) === 0 ? generate(random, depth + 1) : undefined;
    const type = inner?.shape ?? random.pick([...TEXTS.keys()]);
    const make = random.pick([one, optional, many, many]);
    const text = () => random.pick(TEXTS.get(type)!);
    const times = () => (make === one ? 1 : random.below(make === many ? 6 : 2));
    const name = `e${index}`;
    if (!inner && make !== many && random.below(4) === 0) {
      shape[name] = make(`@${name}`, type);
      parts.push(() => ({ attribute: times() ? ` ${name} = '${text()}'` : '' }));
      continue;
    }
    const group = random.pick([undefined, 'g', 'g', 'h']);
    const [step, tag, condition] = random.pick([
      [name, name, ''],
      [`{urn:p}${name}`, `p:${name}`, ''],
      [`m[@n="${name}"]`, 'm', ` n="${name}"`],
    ]);
    const isAttribute = !inner && random.below(3) === 0;
    const first = inner?.shape.e0;
    const hasKey = first && first.kind !== 'many' && TEXTS.has(first.type as object);
    const source = `${group ? `${group}/` : ''}${step}${isAttribute ? '/@v' : ''}`;
    shape[name] = make(source, type, hasKey && random.below(4) > 0 ? { key: 'e0' } : undefined);
    const markup = () => {
      if (inner) return inner.markup(tag, condition);
      if (isAttribute) return `<${tag}${condition} v="${text()}" other='&#65;' />`;
      const value = random.pick([text(), text(), `<![CDATA[${text()}]]>`, `${text()}<!--in-->`]);
      return `<${tag}${condition}>${value}</${tag}>`;
    };
    parts.push(() => ({ group, children: Array.from({ length: times() }, markup) }));
  }
  function markup(tag: string, attributes: string): string {
    const end = random.pick(['', '\n', '\n  ', '\n\t']);
    const stranger = () =>
      random.pick(['', '', `<z  k = '1'>&#65;</z >${end}`, `<!--${random.below(999)}-->${end}`]);
    const joined = (children: string[]) =>
      end +
      children
        .map((child) => stranger() + child + random.pick(['', '', ' <!--end-->']) + end)
        .join('');
    const content: string[] = [];
    for (const { attribute = '', children = [], group } of parts.map((part) => part())) {
      attributes += attribute;
      if (!group) content.push(...children);
      while (group && children.length > 0)
        content.push(`<${group}>${joined(children.splice(0, 1 + random.below(4)))}</${group}>`);
    }
    return `<${tag}${attributes}>${joined(content)}</${tag}>`;
  }
  return { shape, markup };
}

/** What libxml2's XPath finds for some paths in each document. Jest cannot load it. */
const ORACLE = `
  import { readFileSync } from 'node:fs';
  import { XmlDocument } from 'libxml2-wasm';
  const answers = JSON.parse(readFileSync(0, 'utf8')).map(([text, paths]) => {
    const document = XmlDocument.fromString(text);
    return paths.map((path) => document.root.find(path).map((node) => node.content));
  });
  console.log(JSON.stringify(answers));`;

test('the laws hold for generated shapes, and libxml2 finds the texts that were written', () => {
  const [questions, answers]: unknown[][] = [[], []];
  for (let seed = 1; seed <= sized(600, 10); seed++) {
    const random = new Random(seed);
    const { shape, markup } = generate(random, 0);
    const source = markup('r', ` xmlns:p="urn:p"${random.pick(['', ' xmlns="urn:d"'])}`);
    const document = soxtree.parse(seed % 3 === 0 ? source.replaceAll('\n', '\r\n') : source);
    let value: Record<string, unknown>;
    try {
      value = laws(document, shape, random, 2);
    } catch (error) {
      throw new Error(`The laws fail for seed ${seed}`, { cause: error });
    }
    const exact = Object.entries(shape).filter(([, { type }]) => type === undefined);
    const xpathOf = (path: string) =>
      path.replace(/(?<=^|\/)(?:\{.*\})?(\w+)/g, '*[local-name()="$1"]');
    questions.push([String(document), exact.map(([, field]) => xpathOf(field.source as string))]);
    answers.push(exact.map(([name]) => [value[name] ?? []].flat()));
  }
  const input = JSON.stringify(questions);
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', ORACLE], { input });
  expect(JSON.parse(String(output))).toEqual(answers);
});

const SAMPLES = [
  `<project xmlns="http://maven.apache.org/POM/4.0.0">
  <artifactId>app</artifactId>
  <url>An &#97;pp</url>

  <dependencies>
    <!-- for the tests -->
    <dependency>
      <artifactId>junit</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency><artifactId>log</artifactId><version>1.10</version></dependency> <!-- pinned -->
  </dependencies>
</project>`,
  `<rss version="2.0"><channel>
<title>News &amp; views</title>
<item><link> /a </link><description><![CDATA[<p>A</p>]]></description><guid>1</guid></item>
<item><link>/b</link><category>x</category><pubDate>Mon, 20 Jun 2005 10:49:55 +0900</pubDate></item>
</channel></rss>`,
  `<feed xmlns="http://www.w3.org/2005/Atom">
\t<title type="text">Log</title>
\t<entry><id>1</id><link rel="edit" href="/e"/><link rel="alternate" href="/1"/></entry>
\t<entry><id>2</id><updated>2005-12-11T15:25:00+01:00</updated></entry>
</feed>`,
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <uses-permission android:name="INTERNET" />
    <application android:icon="@mipmap/icon">
        <activity
            android:name=".Main"
            android:exported="true">
            <intent-filter><action android:name="MAIN" /></intent-filter>
        </activity>
    </application>
</manifest>`,
  `<Project>
  <PropertyGroup><FileAlignment>512</FileAlignment></PropertyGroup>
  <ItemGroup>
    <Compile Include="a.cs" />
    <!-- generated -->
    <Compile Include="b.cs"><AutoGen>True</AutoGen></Compile>
  </ItemGroup>
  <ItemGroup Condition="'$(OS)' == 'Unix'">
    <Reference Include="Posix" />
    <Compile Include="c.cs" />
  </ItemGroup>
</Project>`.replaceAll('\n', '\r\n'),
  `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:1.2"><x:file><x:body>
  <x:trans-unit id="1"><x:source>Yes</x:source><x:note>short</x:note></x:trans-unit>
  <x:trans-unit id="2"><x:source>No</x:source><x:target state="new">Nee</x:target></x:trans-unit>
</x:body></x:file></x:xliff>`,
];

test.each(SAMPLES.map((source) => [soxtree.parse(source).root!.localName, source]))(
  'the laws hold for a real format: %s',
  (name, source) => {
    const shape = (realShapes(bind) as Record<string, object>)[name];
    for (let seed = 1; seed <= sized(50, 1); seed++)
      laws(soxtree.parse(source), shape, new Random(seed), 3);
  },
);
