import { execFileSync } from 'node:child_process';

test.each(['soxtree', 'DtoXml'])('%s still runs by the path that 0.2 gave it', (name) => {
  const help = execFileSync(process.execPath, [`dist/${name}.js`, '--help']);
  expect(String(help)).toContain(`Usage: ${name} `);
});
