import { resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = `
  import * as v from 'valibot';
  import { z } from 'zod';
  import { parse, type Element } from 'soxtree';
  import { css } from 'soxtree/select';
  import { boolean, build, date, integer, many, one, oneOf, optional, read, update, type Infer } from 'soxtree/bind';

  // This tells \`any\` from every other type.
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const root = parse('<a/>').root!;

  const pom = {
    version: one('version'),
    port: optional('properties/port', integer),
    uses: many('dependency', { id: one('artifactId'), scope: optional('scope') }, { key: 'id' }),
  };
  const value = read(root, pom);
  true satisfies Same<typeof value, { version: string; port?: number; uses: { id: string; scope?: string }[] }>;
  update(root, pom, value) satisfies Element;
  update(root, pom, { ...value, port: undefined });
  build('project', pom, { version: '1', uses: [{ id: 'a' }] } as const) satisfies Element;

  const leaves = read(root, {
    flags: many('f', boolean),
    day: one([css('time'), '@datetime'], date),
    word: one(css('b'), oneOf('a', 'b')),
    own: one('o', { read: (text: string) => text.split(','), write: (all: string[]) => all.join() }),
    zod: one('z', z.coerce.bigint()),
    valibot: optional('v', v.picklist(['x', 'y'])),
    rights: one('r', { read: one('@read'), write: one('@write', boolean) }),
  });
  true satisfies Same<
    typeof leaves,
    { flags: boolean[]; day: Date; word: 'a' | 'b'; own: string[]; zod: bigint; valibot?: 'x' | 'y'; rights: { read: string; write: boolean } }
  >;

  const tree = {
    id: one('@id', integer),
    get inner() {
      return many('n', tree, { key: 'id' });
    },
    get next() {
      return optional('next', tree);
    },
  };
  declare const node: Infer<typeof tree>;
  const deep = node.inner[0].next?.inner[0].id;
  true satisfies Same<typeof deep, number | undefined>;
  update(root, tree, read(root, tree));

  // @ts-expect-error
  update(root, pom, { ...value, port: '80' });
  // @ts-expect-error
  build('project', pom, { uses: [] });
  // @ts-expect-error
  many('a', { id: one('@id') }, { key: 'name' });
  // @ts-expect-error
  read(root, { id: 'id' });
`;

test.each([true, false])(
  'shapes give exact types, with exactOptionalPropertyTypes %s',
  (isExact) => {
    const path = resolve('spec/shapes.ts');
    const options = {
      strict: true,
      exactOptionalPropertyTypes: isExact,
      noEmit: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
      skipLibCheck: true,
    };
    const host = ts.createCompilerHost(options);
    const { readFile } = host;
    host.readFile = (name) => (resolve(name) === path ? SOURCE : readFile(name));
    const errors = ts.getPreEmitDiagnostics(ts.createProgram([path], options, host));
    expect(ts.formatDiagnostics(errors, host)).toBe('');
  },
);
