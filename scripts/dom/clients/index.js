// Runs in a scratch project, where `@xmldom/xmldom` is either that package or the stand-in for it.
// It prints what each client gives. A client that throws ends the run.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { htmlClients, SAMPLE_PAGE } from './html.js';
import { mediaClients } from './media.js';
import { officeClients } from './office.js';
import { certificateFor, samlClients } from './saml.js';
import { securityClients } from './security.js';
import { xmlClients } from './xml.js';

const { keys, pages, html } = JSON.parse(readFileSync(0, 'utf8'));
keys.certificate = certificateFor(keys);
const readers = await htmlClients(html);

const clients = {};
for (const [name, run] of Object.entries({
  ...xmlClients,
  ...securityClients,
  ...samlClients,
  ...officeClients,
  ...mediaClients,
})) {
  clients[name] = await run(keys);
}
for (const [name, read] of Object.entries(readers)) clients[name] = read(SAMPLE_PAGE);

const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex');
const digests = pages.map((path) => {
  const text = new TextDecoder().decode(readFileSync(path));
  return Object.fromEntries(
    Object.entries(readers).map(([name, read]) => [name, digest(read(text))]),
  );
});
console.log(JSON.stringify({ clients, pages: digests }));
