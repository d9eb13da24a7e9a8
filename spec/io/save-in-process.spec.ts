// What only a process of its own can show: signals, limits, users and standard output. It runs the
// built package.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string;
let path: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'soxtree-'));
  path = join(folder, 'a.xml');
  fs.writeFileSync(path, '<old/>');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** Runs code that has `save`, `parse`, `path`, and `whileSaving`, which acts once a new file is there. */
function run(code: string, shellPrefix = '') {
  const program = `
    import { readdirSync } from 'node:fs';
    import { parse } from 'soxtree';
    import { save } from 'soxtree/node';
    const [folder, path] = process.argv.slice(1);
    const whileSaving = (act) =>
      readdirSync(folder).length > 1 ? act() : setImmediate(whileSaving, act);
    ${code}`;
  const node = [process.execPath, '--input-type=module', '-e', program, folder, path];
  return spawnSync('sh', ['-c', `${shellPrefix} exec "$@"`, 'sh', ...node], {
    encoding: 'utf8',
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
}

const SAVE = `await save(path, parse('<new/>'));`;
const state = () => [fs.readdirSync(folder), fs.readFileSync(path, 'utf8')];

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s ends the process, and leaves only the old file',
  (name) => {
    const { signal } = run(`whileSaving(() => process.kill(process.pid, '${name}')); ${SAVE}`);
    expect([signal, state()]).toEqual([name, [['a.xml'], '<old/>']]);
  },
);

test('process.exit leaves only the old file', () => {
  const { status } = run(`whileSaving(() => process.exit(3)); ${SAVE}`);
  expect([status, state()]).toEqual([3, [['a.xml'], '<old/>']]);
});

test('a program that handles the signal hears it once, and its save goes through', () => {
  const { stdout } = run(`
    process.on('SIGINT', () => console.log('heard'));
    whileSaving(() => process.kill(process.pid, 'SIGINT'));
    ${SAVE}
    console.log(process.listenerCount('SIGINT'), process.listenerCount('SIGTERM'));`);
  expect([stdout, state()]).toEqual(['heard\n1 0\n', [['a.xml'], '<new/>']]);
});

test('a write that runs out of room names the file, and leaves only the old one', () => {
  const { stderr } = run(
    `await save(path, parse('<a>' + 'x'.repeat(1e5) + '</a>'));`,
    'ulimit -f 8;',
  );
  expect(stderr).toContain(`EFBIG: file too large, write '${path}'`);
  expect(state()).toEqual([['a.xml'], '<old/>']);
});

test('a name for standard output writes between what is logged', () => {
  fs.rmSync(path);
  fs.symlinkSync('/dev/fd/1', path);
  const code = `console.log(1); ${SAVE} console.log(2);`;
  expect(run(code).stdout).toBe('1\n<new/>2\n');
  const log = join(folder, 'log');
  run(code, `exec >'${log}';`);
  expect(fs.readFileSync(log, 'utf8')).toBe('1\n<new/>2\n');
});

(process.getuid?.() === 0 ? describe : describe.skip)('a user who does not own the file', () => {
  function saveAs(groups: number[], mode: number) {
    fs.chmodSync(folder, 0o777);
    fs.chownSync(path, 1111, 2222);
    fs.chmodSync(path, mode);
    // All is loaded while the package can still be read.
    const { stderr } = run(`
      await save(path, parse('<old/>'));
      process.setgroups(${JSON.stringify(groups)});
      process.setgid(3333);
      process.setuid(3333);
      ${SAVE}`);
    const now = fs.statSync(path);
    return { stderr, gid: now.gid, mode: now.mode & 0o7777 };
  }

  test('keeps its group, if a member of it', () => {
    expect(saveAs([2222], 0o660)).toEqual({ stderr: '', gid: 2222, mode: 0o660 });
  });

  test('gives another group no more than everyone had', () => {
    expect(saveAs([], 0o662)).toEqual({ stderr: '', gid: 3333, mode: 0o622 });
  });

  test('cannot replace it without the right to write it', () => {
    expect(saveAs([], 0o664).stderr).toContain('EACCES');
    expect(state()).toEqual([['a.xml'], '<old/>']);
  });
});
