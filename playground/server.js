import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { bundle } from '../scripts/browser/bundle.js';

const PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:";
/** The worker evaluates the user's visitor, which can load nothing and connect nowhere. */
const WORKER_POLICY = "default-src 'none'; script-src 'unsafe-eval'";

/** Bundles the page with the built package, and serves its four files from memory. */
export async function startServer(port) {
  const read = (name) => readFileSync(join(import.meta.dirname, name));
  const script = async (name) =>
    (await bundle(`import './playground/${name}';`, { format: 'iife', minify: false })).text;
  const files = new Map([
    ['/', ['text/html', read('index.html')]],
    ['/style.css', ['text/css', read('style.css')]],
    ['/page.js', ['text/javascript', await script('page/main.js')]],
    ['/worker.js', ['text/javascript', await script('worker/main.js'), WORKER_POLICY]],
  ]);

  const server = createServer((request, response) => {
    const file = files.get(request.url.split('?')[0]);
    if (file === undefined) return response.writeHead(404).end('There is no such file.\n');
    const [type, content, policy = PAGE_POLICY] = file;
    response.setHeader('content-type', `${type}; charset=utf-8`);
    response.setHeader('content-security-policy', policy);
    response.end(content);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
