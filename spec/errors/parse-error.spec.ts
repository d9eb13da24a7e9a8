import { parse, type ParseError } from '../../lib/entries/index.js';

function errorOf(source: string, options = {}): ParseError {
  try {
    parse(source, options);
  } catch (error) {
    return error as ParseError;
  }
  throw new Error('it parsed');
}

test('the remedies of an error can be worded anew, or left out', () => {
  const error = errorOf('<a/>set the recover option');
  expect(error.message).toMatch(/hint: remove it, or use parseFragment; or set the recover option/);
  const reworded = error.messageWith(({ name }) => (name === 'recover' ? '--recover' : undefined));
  expect(reworded.split('\n')).toEqual([
    ...error.message.split('\n').slice(0, 3),
    '  hint: remove it; or --recover',
  ]);
});

test('the remedy of a limit ends its reason', () => {
  const error = errorOf('<a><b/></a>', { limits: { depth: 1 } });
  expect(error.reason).toBe(
    'elements nest more than 1 deep; raise limits.depth if you trust the input',
  );
  expect(error.messageWith(({ name }) => name)).toContain('1 deep; limits.depth [depth-limit]');
});
