const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
};

function reference(character: string): string {
  if (character === '\0') throw new RangeError('HTML cannot hold U+0000');
  return REFERENCES[character];
}

/** A value as HTML text. */
export function escapeHtmlText(value: string): string {
  return value.replace(/[&<>\r\0]/g, reference);
}

/** A value as it stands between the quotes of an HTML attribute. */
export function escapeHtmlAttribute(value: string, quote: '"' | "'" = '"'): string {
  return value.replace(quote === "'" ? /[&<>'\r\0]/g : /[&<>"\r\0]/g, reference);
}
