import assert from 'node:assert/strict';
import { SAML } from '@node-saml/node-saml';
import forge from 'node-forge';
import samlify from 'samlify';

const [APP, PROVIDER] = ['https://app.example.com', 'https://login.example.com'];
const POST = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST';
const endpoint = (Location) => [{ Binding: POST, Location }];

/** A certificate that its own key has signed. */
export function certificateFor({ publicKey, privateKey }) {
  const certificate = forge.pki.createCertificate();
  const name = [{ name: 'commonName', value: 'login.example.com' }];
  certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
  certificate.validity.notBefore = new Date('2020-01-01');
  certificate.validity.notAfter = new Date('2120-01-01');
  certificate.setSubject(name);
  certificate.setIssuer(name);
  certificate.sign(forge.pki.privateKeyFromPem(privateKey), forge.md.sha256.create());
  return forge.pki.certificateToPem(certificate).replaceAll('\r', '');
}

function parties({ privateKey, certificate }) {
  samlify.setSchemaValidator({ validate: async () => 'not checked' });
  const provider = samlify.IdentityProvider({
    entityID: PROVIDER,
    privateKey,
    signingCert: certificate,
    singleSignOnService: endpoint(`${PROVIDER}/in`),
    singleLogoutService: endpoint(`${PROVIDER}/out`),
  });
  const app = samlify.ServiceProvider({
    entityID: APP,
    wantAssertionsSigned: true,
    wantMessageSigned: true,
    assertionConsumerService: endpoint(`${APP}/in`),
  });
  return { provider, app };
}

/** A signed response to a login, and the same for another user, whose signature is then wrong. */
async function responses({ provider, app }) {
  const request = { extract: { request: { id: '_1' } } };
  const user = { email: 'ann@example.com' };
  const { context } = await provider.createLoginResponse(app, request, 'post', user);
  const altered = Buffer.from(context, 'base64').toString().replace('ann@', 'bob@');
  return [context, Buffer.from(altered).toString('base64')];
}

export const samlClients = {
  async samlify(keys) {
    const both = parties(keys);
    const [sound, altered] = await responses(both);
    const read = (SAMLResponse) =>
      both.app.parseLoginResponse(both.provider, 'post', { body: { SAMLResponse } });
    await assert.rejects(read(altered));
    const { nameID, audience, issuer } = (await read(sound)).extract;
    return { nameID, audience, issuer, metadata: both.provider.getMetadata() };
  },

  async '@node-saml/node-saml'(keys) {
    const [sound, altered] = await responses(parties(keys));
    const saml = new SAML({ callbackUrl: `${APP}/in`, issuer: APP, idpCert: keys.certificate });
    const read = (SAMLResponse) => saml.validatePostResponseAsync({ SAMLResponse });
    await assert.rejects(read(altered), /signature/i);
    await assert.rejects(read(sound.slice(0, 800)));
    const { nameID, issuer, inResponseTo } = (await read(sound)).profile;
    return { nameID, issuer, inResponseTo };
  },
};
