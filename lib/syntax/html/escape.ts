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

/**
 * Throws unless a value can stand unescaped in an element such as `script`. The value must not end
 * the element or keep the end tag from ending it. Nor may the value end in characters that could do
 * either once more text follows.
 */
export function checkRawText(value: string, element: string): void {
  const lower = value.toLowerCase();
  const endTag = `</${element}`;
  const tail = lower.slice(lower.lastIndexOf('<'));
  const comment = element === 'script' ? lower.indexOf('<!--') : -1;
  let problem: string;
  if (/[\0\r]/.test(value)) problem = 'U+0000 or a carriage return';
  else if (lower.includes(endTag)) problem = `"${endTag}"; write it as "<\\${endTag.slice(1)}"`;
  else if (tail.startsWith('<') && endTag.startsWith(tail)) problem = `"${tail}" at its very end`;
  else if (comment !== -1 && lower.includes('<script', comment))
    problem = '"<!--" before "<script"';
  else return;
  throw new RangeError(
    `Nothing can be escaped in <${element}>, so its text cannot have ${problem}`,
  );
}

/** The text with each U+0000 as U+FFFD, which is how HTML reads it in names, values and raw text. */
export function withoutNulls(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text;
}
