const LINES = {
  ascii: 'The quick brown fox jumps over the lazy dog',
  'windows-1252': 'Le cœur déçu mais l’âme plutôt naïve, à 5 €',
  'windows-1251': 'Съешь же ещё этих мягких французских булок',
  shift_jis: 'いろはにほへと散りぬるを我が世誰ぞ常ならむ',
  'euc-jp': 'いろはにほへと散りぬるを我が世誰ぞ常ならむ',
  'iso-2022-jp': 'いろはにほへと散りぬるを我が世誰ぞ常ならむ',
  gbk: '天地玄黄宇宙洪荒日月盈昃辰宿列张寒来暑往',
  big5: '天地玄黃宇宙洪荒日月盈昃辰宿列張寒來暑往',
  'euc-kr': '다람쥐 헌 쳇바퀴에 타고파 키스의 고유조건은',
};

function documentIn(name, quick) {
  const encoding = name === 'ascii' ? 'windows-1252' : name;
  const items = `  <item kind="line">${LINES[name]}</item>\n`.repeat(quick ? 2000 : 40_000);
  return { name, text: `<?xml version="1.0" encoding="${encoding}"?>\n<list>\n${items}</list>\n` };
}

/** The bytes of a document, and the decoder that the library has for them in Node. */
async function encoded(text) {
  const [, encoding] = /encoding="(.*?)"/.exec(text);
  if (encoding.startsWith('windows')) {
    const single = await import('@exodus/bytes/single-byte.js');
    const decode = single.createSinglebyteDecoder(encoding, true);
    return { bytes: single.createSinglebyteEncoder(encoding)(text), decode };
  }
  const multi = await import('@exodus/bytes/multi-byte.js');
  const decode = multi.createMultibyteDecoder(encoding, true);
  return { bytes: multi.createMultibyteEncoder(encoding)(text), decode };
}

export const jobs = {
  decoding: {
    title: 'Decoding legacy encodings',
    method:
      'Generated lists in eight encodings, and one of only ASCII. soxtree runs `scan(bytes)`, which ' +
      'detects the encoding, decodes, and keeps what it takes to write the bytes back, but reads no ' +
      'markup until asked. The peer is the bare decoder of the Node build of `@exodus/bytes`.',
    documents: ({ quick }) => Object.keys(LINES).map((name) => documentIn(name, quick)),
    schedule: { rounds: 5, turn: 60 },
    contenders: {
      async soxtree({ text }) {
        const { scan } = await import('soxtree');
        const { bytes } = await encoded(text);
        return { run: () => scan(bytes), evidence: (leaves) => [...leaves].join('') === text };
      },
      async '@exodus/bytes'({ text }) {
        const { bytes, decode } = await encoded(text);
        return { run: () => decode(bytes), evidence: (decoded) => decoded === text };
      },
    },
  },
};
