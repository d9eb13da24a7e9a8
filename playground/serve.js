// Serves the playground on the loopback address.
// Usage: npm run playground [-- PORT]
import { startServer } from './server.js';

const port = process.argv[2] ?? '8031';
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  console.error(`The port must be a number from 0 to 65535, but is ${port}.`);
  process.exit(2);
}

try {
  const server = await startServer(Number(port));
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/ (Ctrl+C ends it).`);
} catch (error) {
  if (error.code !== 'EADDRINUSE') throw error;
  console.error(`Port ${port} is in use. Name another, or 0 for any: npm run playground -- 0`);
  process.exit(1);
}
