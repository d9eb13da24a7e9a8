// Runs in a scratch project as index.js does. It signs each text that it is given, or verifies each.
import { readFileSync } from 'node:fs';
import { sign, verifies } from './security.js';

const { keys, toSign, toVerify } = JSON.parse(readFileSync(0, 'utf8'));

function isSound(xml) {
  try {
    return Boolean(verifies(xml, keys.publicKey));
  } catch {
    return false;
  }
}

console.log(
  JSON.stringify(toSign?.map((xml) => sign(xml, keys.privateKey)) ?? toVerify.map(isSound)),
);
