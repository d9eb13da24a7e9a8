// The web reads many labels as a vendor's larger encoding: GB2312 as GBK, ISO-8859-9 as
// windows-1254. We read them so too, as such files are common. But an XML reader that takes the
// label at its word refuses or misreads the vendor's characters, so newly added characters of that
// kind are not written as bytes.
//
// What is left out here is what glibc's iconv or Python's codecs do not read as the web does.
// scripts/check-encodings.js tries every character on both.
import type { Subset } from './codec.js';

interface Rule {
  /**
   * The label to show in messages, and the labels that the rule applies to. A rule without labels
   * applies to all the remaining labels.
   */
  readonly labels?: readonly [name: string, pattern: RegExp];
  /** Byte sequences and ranges of them, in hexadecimal. */
  readonly without?: string;
  /** Whether both bytes of a pair must be A1 or more, as in EUC. */
  readonly isEuc?: boolean;
}

/** For each of the web's encodings, the first rule that fits the label applies. */
const RULES: Readonly<Partial<Record<string, readonly Rule[]>>> = {
  'windows-874': [
    { labels: ['tis-620', /^tis/], without: '80-a0' },
    { labels: ['iso-8859-11', /^iso/], without: '80-9f' },
    {},
  ],
  'windows-1254': [{ labels: ['iso-8859-9', /^(?!.*1254)/], without: '80-9f' }, {}],
  'windows-1255': [{ without: 'ca' }],
  'koi8-u': [
    { labels: ['koi8-ru', /ru$/], without: '93 96-99 9b-9d 9f ae be' },
    { without: 'ae be' },
  ],
  macintosh: [{ without: 'c6 f0' }],
  'x-mac-cyrillic': [{ without: 'ff' }],
  shift_jis: [
    { labels: ['windows-31j', /932|31j/] },
    { without: '8160-8161 817c 8191-8192 81ca 8740-8799 ed40-fcfc' },
  ],
  'euc-jp': [{ without: 'a1c1-a1c2 a1dd a1f1-a1f2 a2cc ada1-adfe f9a1-fcfe' }],
  'iso-2022-jp': [{ without: '2141-2142 215d 2171-2172 224c 2d21-2d7e 7921-7c7e' }],
  'euc-kr': [{ labels: ['windows-949', /949/] }, { without: 'a4d4', isEuc: true }],
  gbk: [
    {
      labels: ['gbk', /gbk|936/],
      without: '80 a6d9-a6df a6ec-a6ed a6f3 a8bc a8bf a989-a995 fe50-fefe',
    },
    {
      labels: ['gb2312', /./],
      without: '80 a1a4 a1aa a2a1-a2b0 a6d9-a6fe a8bb-a8c4 f8a1-fefe',
      isEuc: true,
    },
  ],
  // The editions of the standard differ on these.
  gb18030: [
    {
      without:
        'a6d9-a6df a6ec-a6ed a6f3 a8bc fe51-fe53 fe59 fe61 fe66-fe67 fe6c-fe6d fe76 fe7e ' +
        'fe90-fe91 fea0 8135f437',
    },
  ],
  big5: [
    { labels: ['cp950', /950/], without: 'a3c0-a3e0 c6a1-c8fe f9fe-fefe' },
    {
      labels: ['big5-hkscs', /hkscs/],
      without:
        'a145 a14e a15a a1c2-a1c3 a1c5 a1e3 a1f2-a1f3 a1fe-a242 a244 a246-a247 a3c0-a3e1 c6cf ' +
        'c6d3 c6d5 c6d7 c6df fb48 fbf9 fc6c fe52',
    },
    {
      without:
        'a145 a14e a1c2 a1e3 a1f2-a1f3 a241-a242 a244 a246-a247 a3c0-a3e1 c6a1-c8fe f9d6-fefe',
    },
  ],
};

/**
 * The part of the web's encoding `name` that a label promises, if the label does not promise all of
 * the encoding.
 */
export function subsetFor(name: string, label: string): Subset | undefined {
  const rules = RULES[name] ?? (name.startsWith('windows-') ? [{}] : []);
  const rule = rules.find(({ labels }) => labels?.[1].test(label) ?? true);
  if (rule === undefined) return undefined;
  const ranges = (rule.without?.split(' ') ?? []).map((range) =>
    range.split('-').map((hex) => parseInt(hex, 16)),
  );
  // The web fills the gaps of a code page with controls, and those of GBK with private characters.
  const fillers = name === 'gbk' ? /[\ue000-\uf8ff]/ : /^(?:win|shift)/.test(name) && /[\x80-\x9f]/;
  return {
    name: rule.labels?.[0] ?? name,
    has(character, bytes) {
      // In ISO-2022-JP, the character stands between two escape sequences.
      const own = name === 'iso-2022-jp' ? bytes.subarray(3, -3) : bytes;
      if (fillers && fillers.test(character)) return false;
      if (rule.isEuc && own.some((byte) => byte < 0xa1)) return false;
      const code = own.reduce((sum, byte) => sum * 256 + byte, 0);
      return !ranges.some(([first, last = first]) => code >= first && code <= last);
    },
  };
}
