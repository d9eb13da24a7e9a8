import assert from 'node:assert/strict';
import { promisify } from 'node:util';
import { DOMParser } from '@xmldom/xmldom';
import { SignedXml } from 'xml-crypto';
import encryption from 'xml-encryption';

const SIGNATURES = 'http://www.w3.org/2000/09/xmldsig#';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';

const ORDER = `<?xml version="1.0"?>
<e:Envelope xmlns:e="urn:envelope" xmlns="urn:order">
  <e:Header/>
  <e:Body>
    <!-- rush -->
    <order note="a &amp; b&#10;c" e:role="buyer">
      <item count="2">Tea &lt;green&gt;&#13;</item><![CDATA[x < y]]>
    </order>
  </e:Body>
</e:Envelope>`;

const WAYS = [
  { algorithm: EXCLUSIVE, xpath: '/*', options: {} },
  { algorithm: INCLUSIVE, xpath: "//*[local-name()='order']", options: { prefix: 'ds' } },
  {
    algorithm: EXCLUSIVE,
    xpath: "//*[local-name()='Body']",
    idMode: 'wssecurity',
    options: { location: { reference: "//*[local-name()='Header']", action: 'append' } },
  },
];

export function sign(xml, privateKey, { algorithm, xpath, idMode, options } = WAYS[0]) {
  const signer = new SignedXml({
    privateKey,
    idMode,
    canonicalizationAlgorithm: algorithm,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath,
    transforms: [`${SIGNATURES}enveloped-signature`, algorithm],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  signer.computeSignature(xml, options);
  return signer.getSignedXml();
}

export function verifies(xml, publicKey, idMode) {
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const verifier = new SignedXml({ publicCert: publicKey, idMode });
  verifier.loadSignature(document.getElementsByTagNameNS(SIGNATURES, 'Signature')[0]);
  return verifier.checkSignature(xml) && verifier.getSignedReferences();
}

export const securityClients = {
  'xml-crypto': ({ publicKey, privateKey }) =>
    WAYS.map((way) => {
      const signed = sign(ORDER, privateKey, way);
      const { idMode } = way;
      const references = verifies(signed, publicKey, idMode);
      assert.ok(references, 'The signature does not verify');
      assert.equal(verifies(signed.replace('count="2"', 'count="3"'), publicKey, idMode), false);
      // The same signature means the same canonical form, to the byte.
      return { references, signature: /SignatureValue>([^<]+)/.exec(signed)[1] };
    }),

  async 'xml-encryption'({ publicKey, privateKey }) {
    const encrypted = await promisify(encryption.encrypt)(ORDER, {
      rsa_pub: publicKey,
      pem: publicKey.replaceAll('PUBLIC KEY', 'CERTIFICATE'),
      encryptionAlgorithm: 'http://www.w3.org/2009/xmlenc11#aes256-gcm',
      keyEncryptionAlgorithm: 'http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p',
    });
    const decrypted = await promisify(encryption.decrypt)(encrypted, { key: privateKey });
    assert.equal(decrypted, ORDER);
    return decrypted;
  },
};
