import { XmlDocument, XmlLibError } from 'libxml2-wasm';
import { clone, parse, ParseError } from 'soxtree';
import { validateDTD } from 'soxtree/validate';
import { tally } from './tally.js';
import { loadCases } from './xmlconf-cases.js';
import { loadSuite } from './xsd-suites.js';

const MUTATIONS = Number(process.env.MUTATIONS ?? 12);

export async function checkValidation(dir) {
  return [
    checkW3c(loadSuite(dir, 'w3c')),
    ...(await checkReal(loadSuite(dir, 'real'))),
    checkDtds(dir),
  ];
}

/** What a step gives, or the error if its input is refused. */
function attempt(step) {
  try {
    return step();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

function verdict(expected, error) {
  if (expected === (error === undefined)) return undefined;
  return error ? `${error.reason} [${error.code}]` : 'accepted';
}

function checkW3c({ cases, read, compile }) {
  const verdicts = cases.flatMap(({ name, schemas, valid, instances }) => {
    const schema = attempt(() => compile(schemas));
    const refusal = schema instanceof ParseError ? schema : undefined;
    const own = valid === null ? [] : [{ id: name, failure: verdict(valid, refusal) }];
    return own.concat(
      instances.map(({ file, valid }) => ({
        id: file,
        failure: refusal
          ? 'its schema was refused'
          : verdict(
              valid,
              attempt(() => schema.validate(parse(read(file)))[0]),
            ),
      })),
    );
  });
  return tally('XML Schema, verdicts of the W3C suite', verdicts, ({ failure }) => failure, 0.997);
}

function checkDtds(dir) {
  const cases = loadCases(dir).filter(({ wellFormed }) => wellFormed);
  return tally('DTD validation, valid and invalid cases', cases, ({ bytes, options, valid }) => {
    const [kept, expanded] = [false, true].map((expandEntities) =>
      validateDTD(parse(bytes, { ...options, expandEntities })),
    );
    return verdict(valid, kept[0]) ?? (valid ? verdict(valid, expanded[0]) : undefined);
  });
}

async function checkReal({ cases, read, compile, compileInLibxml2 }) {
  const samples = [];
  const random = seededRandom(28);
  for (const { schema: file, instances } of cases) {
    const [schema, peer] = [compile([file]), compileInLibxml2(file)];
    for (const instance of instances) {
      const original = parse(read(instance));
      for (let round = 0; round <= MUTATIONS; round++) {
        const document = clone(original);
        const change = round === 0 ? 'as it is' : mutate(document, random);
        const text = String(document);
        const errors = schema.validate(document);
        const streamed = [];
        for await (const error of schema.validateStream(text.match(/[^]{1,997}/gu)))
          streamed.push(error);
        samples.push({
          id: `${instance}, ${change}`,
          errors,
          streamed,
          peerFault: libxml2Fault(peer, text),
        });
      }
    }
  }
  const describe = (errors) =>
    errors.map((e) => `${e.line}:${e.column} ${e.path} ${e.reason}`).join('\n');
  return [
    tally(
      "XML Schema, libxml2's verdict on real documents and their mutations",
      samples,
      ({ errors, peerFault }) => {
        if (peerFault !== undefined)
          return errors.length === 0 && `accepted, but libxml2 says ${peerFault}`;
        // libxml2 does not check that each IDREF has its ID, as cvc-id.1 requires.
        return verdict(
          true,
          errors.find(({ code }) => code !== 'cvc-id.1'),
        );
      },
    ),
    tally(
      'XML Schema, the same errors from a stream',
      samples,
      ({ errors, streamed }) => describe(errors) !== describe(streamed) && describe(streamed),
    ),
  ];
}

function libxml2Fault(validator, text) {
  let document;
  try {
    // It finds an xml:id that is repeated or malformed as it parses.
    document = XmlDocument.fromString(text.replace(/^\ufeff?<\?xml\s[^>]*>/, ''));
    return validator.validate(document);
  } catch (error) {
    if (!(error instanceof XmlLibError)) throw error;
    return error.message;
  } finally {
    document?.dispose();
  }
}

function seededRandom(seed) {
  return (list) =>
    list[Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * list.length)];
}

const VALUES = [
  '',
  'x',
  ' 7 ',
  '-1',
  '0',
  '1.50',
  '1e3',
  'true',
  '2024-02-29',
  '2023-02-29',
  '12:00:00',
  'a b',
  'en-GB',
  '%zz',
  'é'.repeat(300),
];

/** Makes one random change, and says what it was. */
function mutate(document, random) {
  const element = random(document.root.descendants('*')) ?? document.root;
  const attribute = random(element.attributes.filter(([name]) => !name.startsWith('xmlns')))?.[0];
  const value = random(VALUES);
  const changes = {
    'text set': () => (element.text = value),
    'attribute added': () => element.setAttribute('stray', value),
    'text added': () => element.append('stray'),
    ...(attribute && {
      'attribute removed': () => element.removeAttribute(attribute),
      'attribute set': () => element.setAttribute(attribute, value),
    }),
    ...(element !== document.root && {
      removed: () => element.remove(),
      doubled: () => element.after(clone(element)),
      'moved last': () => element.parentNode.append(element),
      renamed: () => element.rename(`${element.nodeName}x`),
    }),
  };
  const kind = random(Object.keys(changes));
  changes[kind]();
  return `<${element.nodeName}> ${kind} (${attribute}, "${value.slice(0, 12)}")`;
}
