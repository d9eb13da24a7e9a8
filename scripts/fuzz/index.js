// Feeds mutated input to each reader: `npm run fuzz -- [SECONDS] [SEED] [READER...]`.
// In place of the seconds, `500x` asks for so many inputs, which are the same on any machine.
const READERS = ['xml', 'dtd', 'html', 'd'];
/** One input this slow is as good as a hang. */
const SLOW_MS = 2000;

const [seconds = '60', seed = String(Date.now() % 1e9), ...wanted] = process.argv.slice(2);

/** A small generator (xorshift) whose runs can be repeated from their seed. */
function seeded(start) {
  let state = Math.imul(start, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

for (const reader of wanted.length > 0 ? wanted : READERS) {
  const { fuzzOnce } = await import(`./${reader}.js`);
  const random = seeded(Number(seed));
  const deadline = performance.now() + Number(seconds) * 1000;
  let runs = 0;
  const goesOn = (now) => (seconds.endsWith('x') ? runs < parseInt(seconds) : now < deadline);
  try {
    for (let start = performance.now(); goesOn(start); start = performance.now(), runs++) {
      await fuzzOnce(random);
      if (performance.now() - start > SLOW_MS) throw new Error(`it took over ${SLOW_MS} ms`);
    }
    console.log(`${reader}: ${runs} inputs from seed ${seed}, nothing found`);
  } catch (error) {
    console.error(`${reader}: input ${runs} from seed ${seed} failed`, error);
    process.exitCode = 1;
  }
}
