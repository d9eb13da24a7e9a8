// A sample of what `npm run test:laws` checks.
import { execFileSync } from 'node:child_process';

test('the laws of editing hold for random edits of the built package, beside libxml2 and parse5', () => {
  const args = ['scripts/check-laws.js', '10'];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  expect(output).toMatch(/^laws: [1-9]\d+ passed, 0 failed\n$/);
});
