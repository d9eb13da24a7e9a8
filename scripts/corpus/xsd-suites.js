import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import {
  xmlCleanupInputProvider,
  XmlBufferInputProvider,
  XmlDocument,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { parse } from 'soxtree';
import { compileSchema } from 'soxtree/validate';

/** The files of a suite are never fetched. They have URLs so that their references resolve. */
const ROOT = 'file:///suite/';

/** The URLs that a real schema names, with the copies that the suite has of them. */
const COPIES = { 'http://cyclonedx.org/schema/spdx': 'cyclonedx/schema/spdx.xsd' };

/** A suite of schemas and documents in a corpus folder. One that is missing has no cases. */
export function loadSuite(dir, name) {
  const path = join(dir, 'xsd', `${name}.json.gz`);
  const { cases = [], files = {} } = existsSync(path)
    ? JSON.parse(gunzipSync(readFileSync(path)))
    : {};
  const read = (file) =>
    Object.hasOwn(files, file) ? Buffer.from(files[file], 'base64') : undefined;
  const resolve = ({ url }) =>
    url && read(COPIES[url] ?? decodeURIComponent(url.replace(ROOT, '')));
  return {
    cases,
    read,
    compile: (schemas) =>
      compileSchema(
        schemas.map((file) => parse(read(file), { base: ROOT + file })),
        { resolve },
      ),
    /** The same schema in libxml2. */
    compileInLibxml2(schema) {
      const buffers = Object.keys(files).map((file) => [ROOT + file, read(file)]);
      for (const [url, file] of Object.entries(COPIES)) buffers.push([url, read(file)]);
      xmlRegisterInputProvider(new XmlBufferInputProvider(Object.fromEntries(buffers)));
      try {
        return XsdValidator.fromDoc(XmlDocument.fromBuffer(read(schema), { url: ROOT + schema }));
      } finally {
        xmlCleanupInputProvider();
      }
    },
  };
}
