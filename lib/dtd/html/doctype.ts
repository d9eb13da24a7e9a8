import { asciiLowerCase, normalizeLineEnds } from '../../syntax/characters.js';
import type { DoctypeData } from '../declarations.js';

const SPACE = '[\\t\\n\\f ]*';
const LITERAL = `${SPACE}(?:"([^"]*)"?|'([^']*)'?)`;
const DOCTYPE = new RegExp(
  `^${SPACE}([^\\t\\n\\f ]*)${SPACE}(?:public${LITERAL}(?:${LITERAL})?|system${LITERAL})?`,
  'i',
);

/** What an HTML doctype says. https://html.spec.whatwg.org/multipage/parsing.html#doctype-state */
export function readHtmlDoctype(markup: string): DoctypeData {
  const content = markup.slice('<!doctype'.length).replace(/>$/, '').replaceAll('\0', '\ufffd');
  const [, name, ...literals] = DOCTYPE.exec(normalizeLineEnds(content))!;
  return {
    name: asciiLowerCase(name),
    publicId: literals[0] ?? literals[1],
    systemId: literals.slice(2).find((literal) => literal !== undefined),
    declarations: [],
  };
}

// The standard lists the old identifiers one by one. Here they are recognised by their owners'
// names.
const OLD_PUBLIC_ID = new RegExp(
  "^(?:html$|\\+//silmaril|-/w3c/|-//(?:as/|advasoft|ietf|metrius|microsoft|netscape|o'reilly|sq/|" +
    'softquad|spyglass|sun micro|w3o|webtechs|w3c//dtd (?:w3 html|html (?:3|exp|4\\.0 [ft]))))',
  'i',
);

/** Whether a doctype selects quirks mode, in which a table may stand inside a paragraph. */
export function isQuirky({ name, publicId = '', systemId }: DoctypeData): boolean {
  return (
    name !== 'html' ||
    OLD_PUBLIC_ID.test(publicId) ||
    (systemId === undefined && /^-\/\/w3c\/\/dtd html 4\.01 [ft]/i.test(publicId)) ||
    /\/ibmxhtml1-transitional\.dtd$/i.test(systemId ?? '')
  );
}
