// Finds the code of a template language in a tag of HTML, so that an edit can leave it whole.
import { AttributeCursor } from '../../syntax/attribute-cursor.js';

/** A stretch of a tag in a template language, such as `{{ name }}`. HTML reads it as attributes. */
export interface TemplateCode {
  readonly start: number;
  /** -1 if the tag ends first, as it does at the `>` of `<?= name ?>` or of `{{> part}}`. */
  readonly end: number;
}

const CLOSERS: Readonly<Record<string, string>> = {
  '<?': '?>',
  '<%': '%>',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
};

/** The template code in a tag, except code that lies wholly inside one quoted value. */
export function templateCodeIn(source: string): TemplateCode[] {
  const opener = /<[?%]|\{[{%#]/g;
  if (!opener.test(source)) return [];
  const cursor = AttributeCursor.over(source);
  const quoted: [start: number, end: number][] = [];
  let lastOdd = -1;
  while (cursor.next()) {
    if (cursor.quote !== 0) quoted.push([cursor.valueStart, cursor.valueEnd]);
    if (cursor.start === cursor.nameStart || /["'<>?%{}$]/.test(cursor.name))
      lastOdd = cursor.nameStart;
  }
  const inner = source.slice(0, cursor.close);
  const codes: TemplateCode[] = [];
  let next = 0;
  opener.lastIndex = 0;
  for (let match; (match = opener.exec(inner)) !== null;) {
    const start = match.index;
    while (next < quoted.length && quoted[next][1] < start) next++;
    const isQuoted = next < quoted.length && quoted[next][0] <= start;
    // If the rest of the tag is well-formed, `title="{{"` is just a value.
    if (isQuoted && lastOdd < start) continue;
    const close = inner.indexOf(CLOSERS[match[0]], start + 2);
    if (close === -1) return [...codes, { start, end: -1 }];
    opener.lastIndex = close + 2;
    if (!isQuoted || close > quoted[next][1]) codes.push({ start, end: close + 2 });
  }
  return codes;
}

/** Whether a part of a tag holds one end of some template code and not the other. */
export function isCutBy(code: TemplateCode, start: number, end: number): boolean {
  const holdsStart = start <= code.start && code.start < end;
  return holdsStart !== (start < code.end && code.end <= end);
}
