import { repeat } from './repeat.js';

/** Twelve entities, each of which refers ten times to the one before. The last is named `e`. */
function exponential(seed, { parameter = false } = {}) {
  const name = (level) => (level === 12 ? 'e' : `e${level}`);
  const reference = (level) => `${parameter ? '&#37;' : '&'}${name(level)};`;
  return repeat(13, (level) => {
    const value = level === 0 ? seed : reference(level - 1).repeat(10);
    return `<!ENTITY ${parameter ? '% ' : ''}${name(level)} "${value}">`;
  });
}

const long = 'x'.repeat(100_000);
const often = (piece) => piece.repeat(100_000);
const bomb = (subset, content, options) => ({
  source: `<!DOCTYPE a [${subset}]><a>${content}</a>`,
  options,
});

/** Small documents that stand for thousands of millions of characters. */
export const bombs = {
  'bomb: exponential text': bomb(exponential('x'), '&e;'),
  'bomb: exponential nothing': bomb(exponential(''), '&e;'),
  'bomb: exponential markup': bomb(exponential('<b/>'), '&e;'),
  'bomb: exponential attribute': bomb(exponential('x'), '<b c="&e;"/>'),
  'bomb: exponential default': bomb(`${exponential('x')}<!ATTLIST b c CDATA "&e;">`, '<b/>'),
  'bomb: exponential parameter entities': bomb(
    `${exponential('<!--x-->', { parameter: true })}%e;`,
    '',
  ),
  'bomb: exponential external values': {
    source: '<!DOCTYPE a SYSTEM "a.dtd"><a/>',
    options: {
      resolveEntity: () => exponential('x', { parameter: true }).replaceAll('&#37;', '%'),
    },
  },
  'bomb: quadratic text': bomb(`<!ENTITY e "${long}">`, often('&e;')),
  'bomb: quadratic markup': bomb(`<!ENTITY e "${'<b/>'.repeat(25_000)}">`, often('&e;')),
  'bomb: quadratic attribute': bomb(`<!ENTITY e "${long}">`, `<b c="${often('&e;')}"/>`),
  'bomb: quadratic attributes': bomb(`<!ENTITY e "${long}">`, often('<b c="&e;"/>')),
  'bomb: quadratic default': bomb(`<!ATTLIST b c CDATA "${long}">`, often('<b/>')),
  'bomb: quadratic defaults': bomb(
    `<!ATTLIST b${repeat(10_000, (i) => ` c${i} CDATA ""`)}>`,
    often('<b/>'),
  ),
  'bomb: quadratic parameter entities': bomb(
    `<!ENTITY % e "${'<!--x-->'.repeat(12_500)}">${often('%e;')}`,
    '',
  ),
};
