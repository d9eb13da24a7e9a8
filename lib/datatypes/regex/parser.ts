// The regular expressions of XML Schema, and XPath's extensions of them.
// https://www.w3.org/TR/xmlschema11-2/#regexs https://www.w3.org/TR/xpath-functions-31/#regex-syntax
import { codedError } from '../errors.js';
import {
  literal,
  MULTI_CHARACTER_ESCAPES,
  propertySet,
  range,
  unionOf,
  withCaseVariants,
  type CharacterSet,
} from './character-sets.js';

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd';

/** The syntax tree. The `source` of a character is a JavaScript pattern for exactly one code point. */
export type RegexNode =
  | { readonly kind: 'character'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'capture'; readonly item: RegexNode }
  | { readonly kind: 'anchor'; readonly at: Anchor }
  | { readonly kind: 'backReference'; readonly group: number }
  | {
      readonly kind: 'repeat';
      readonly item: RegexNode;
      readonly min: number;
      readonly max: number;
      readonly isLazy: boolean;
    };

/** A regular expression that has been read. Its flags are already applied to the tree. */
export interface Regex {
  readonly tree: RegexNode;
  /** The number of capturing groups. */
  readonly groups: number;
  /** Whether it has back-references that ignore case, which the tree cannot express. */
  readonly hasCaseBlindReferences: boolean;
}

/**
 * Reads the value of a `pattern` facet. Such a pattern has to match a whole text, so the tree has an
 * anchor at each end. It has no other anchors, and no captures, back-references or lazy repeats.
 * @throws RangeError if the pattern is not valid.
 */
export function parseSchemaRegex(pattern: string): Regex {
  const regex = new RegexParser(pattern, '', false).parse();
  const items: RegexNode[] = [
    { kind: 'anchor', at: 'start' },
    regex.tree,
    { kind: 'anchor', at: 'end' },
  ];
  return { ...regex, tree: { kind: 'sequence', items } };
}

/**
 * Reads a pattern of `matches`, `replace` or `tokenize`.
 * @throws RangeError if the pattern or the flags are not valid.
 */
export function parseXPathRegex(pattern: string, flags = ''): Regex {
  if (!/^[smixq]*$/.test(flags))
    throw codedError('FORX0001', `The flags "${flags}" may only be s, m, i, x and q`);
  return new RegexParser(pattern, flags, true).parse();
}

/** The parser and whatever reads its tree recurse, so groups and classes may nest only this deep. */
const MOST_LEVELS = 200;
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9 };

class RegexParser {
  readonly #pattern: string;
  readonly #characters: readonly string[];
  readonly #flags: string;
  readonly #isXPath: boolean;
  readonly #closedGroups = new Set<number>();
  #index = 0;
  #groups = 0;
  #levels = 0;
  #isInClass = false;
  #hasReferences = false;

  constructor(pattern: string, flags: string, isXPath: boolean) {
    this.#pattern = pattern;
    this.#characters = [...pattern];
    this.#flags = flags;
    this.#isXPath = isXPath;
  }

  parse(): Regex {
    const isQuoted = this.#flags.includes('q');
    const tree: RegexNode = isQuoted
      ? { kind: 'sequence', items: this.#characters.map((each) => this.#literal(pointOf(each))) }
      : this.#regExp();
    if (!isQuoted && this.#accept(')')) this.#fail('this ) closes no group');
    const hasCaseBlindReferences = this.#hasReferences && this.#flags.includes('i');
    return { tree, groups: this.#groups, hasCaseBlindReferences };
  }

  /** `regExp ::= branch ('|' branch)*` and `branch ::= piece*` */
  #regExp(): RegexNode {
    const branches: RegexNode[] = [];
    do {
      const items: RegexNode[] = [];
      while (!['', '|', ')'].includes(this.#peek())) items.push(this.#piece());
      branches.push(items.length === 1 ? items[0] : { kind: 'sequence', items });
    } while (this.#accept('|'));
    return branches.length === 1 ? branches[0] : { kind: 'choice', items: branches };
  }

  /** `piece ::= atom quantifier?` */
  #piece(): RegexNode {
    const item = this.#atom();
    const bounds = this.#quantifier();
    if (bounds === undefined) return item;
    const isLazy = this.#isXPath && this.#accept('?');
    return { kind: 'repeat', item, min: bounds[0], max: bounds[1], isLazy };
  }

  /** `quantifier ::= [?*+] | '{' quantity '}'` */
  #quantifier(): [min: number, max: number] | undefined {
    if (this.#accept('?')) return [0, 1];
    if (this.#accept('*')) return [0, Infinity];
    if (this.#accept('+')) return [1, Infinity];
    if (!this.#accept('{')) return undefined;
    const min = this.#number() ?? this.#fail('a number must follow {');
    const max = this.#accept(',') ? (this.#number() ?? Infinity) : min;
    if (!this.#accept('}')) this.#fail('the quantifier lacks its }');
    if (max < min) this.#fail('the quantifier has its larger number first');
    return [min, max];
  }

  #number(): number | undefined {
    let digits = '';
    while (/\d/.test(this.#peek())) digits += this.#next();
    return digits === '' ? undefined : Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  }

  /** `atom ::= NormalChar | charClass | '(' regExp ')' | backReference` */
  #atom(): RegexNode {
    const character = this.#next();
    if (character === '(') return this.#nested(() => this.#group());
    if (character === '[') return { kind: 'character', source: this.#charClassExpr() };
    if (character === '.')
      return { kind: 'character', source: this.#flags.includes('s') ? '[^]' : '[^\\n\\r]' };
    if (this.#isXPath && (character === '^' || character === '$')) {
      const [start, end]: Anchor[] = this.#flags.includes('m')
        ? ['lineStart', 'lineEnd']
        : ['start', 'end'];
      return { kind: 'anchor', at: character === '^' ? start : end };
    }
    if ('?*+{'.includes(character)) this.#fail(`this ${character} has nothing to repeat`);
    if ('}]'.includes(character)) this.#fail(`write \\${character} for a ${character}`);
    if (character !== '\\') return this.#literal(pointOf(character));
    if (this.#isXPath && /[1-9]/.test(this.#peek())) return this.#backReference();
    const escape = this.#escape();
    if (typeof escape === 'number') return this.#literal(escape);
    return { kind: 'character', source: unionOf([escape]) };
  }

  #group(): RegexNode {
    const isPlain = !this.#isXPath || this.#accept('?');
    if (this.#isXPath && isPlain && !this.#accept(':'))
      this.#fail('only (?: is known, and there is no lookahead or lookbehind');
    const number = isPlain ? 0 : ++this.#groups;
    const item = this.#regExp();
    if (!this.#accept(')')) this.#fail('a group lacks its )');
    this.#closedGroups.add(number);
    return isPlain ? item : { kind: 'capture', item };
  }

  /** A further digit belongs to the number only if that many groups have begun. */
  #backReference(): RegexNode {
    let group = Number(this.#next());
    while (/\d/.test(this.#peek()) && group * 10 + Number(this.#peek()) <= this.#groups) {
      group = group * 10 + Number(this.#next());
    }
    if (!this.#closedGroups.has(group)) this.#fail(`no group ${group} ends before \\${group}`);
    this.#hasReferences = true;
    return { kind: 'backReference', group };
  }

  /** `charClassExpr ::= '[' '^'? charGroupPart+ ('-' charClassExpr)? ']'`, after its `[`. */
  #charClassExpr(): string {
    const wasInClass = this.#isInClass;
    this.#isInClass = true;
    const isNegated = this.#accept('^');
    const sets = [this.#charGroupPart()];
    while (this.#peek() !== ']' && !this.#isAtSubtraction()) {
      // XML Schema 1.0 allows a bare hyphen only at either end of a group.
      const isLast = this.#characters[this.#index + 1] === ']' || this.#isAtSubtraction(1);
      if (!this.#isXPath && this.#peek() === '-' && !isLast)
        this.#fail('write \\- for a - in the middle of a class');
      sets.push(this.#charGroupPart());
    }
    let source = unionOf(sets, isNegated);
    if (this.#isAtSubtraction()) {
      this.#index += 2;
      source = `(?:(?!${this.#nested(() => this.#charClassExpr())})${source})`;
    }
    if (!this.#accept(']')) this.#fail('a subtraction must be the last part of its class');
    this.#isInClass = wasInClass;
    return source;
  }

  #isAtSubtraction(ahead = 0): boolean {
    const index = this.#index + ahead;
    return this.#characters[index] === '-' && this.#characters[index + 1] === '[';
  }

  /** `charGroupPart ::= singleChar | charRange | charClassEsc` */
  #charGroupPart(): CharacterSet {
    const startsWithHyphen = this.#peek() === '-';
    const first = this.#classMember();
    if (typeof first !== 'number') return first;
    const endsGroup = this.#characters[this.#index + 1] === ']' || this.#isAtSubtraction(1);
    if (this.#peek() !== '-' || this.#isAtSubtraction() || endsGroup)
      return { members: this.#inAnyCase(literal(first)) };
    this.#index++;
    if (startsWithHyphen || this.#peek() === '-')
      this.#fail('write \\- for a - that bounds a range');
    const last = this.#classMember();
    if (typeof last !== 'number') return this.#fail('a range must end with a single character');
    if (last < first) this.#fail('the range has its last character first');
    return { members: this.#inAnyCase(range(first, last)) };
  }

  #classMember(): number | CharacterSet {
    const character = this.#next();
    if (character === '') this.#fail('a class lacks its ]');
    if ('[]'.includes(character)) this.#fail(`write \\${character} for a ${character} in a class`);
    return character === '\\' ? this.#escape() : pointOf(character);
  }

  /** What follows a backslash: a code point, or a set. */
  #escape(): number | CharacterSet {
    const letter = this.#next();
    if (letter === '') this.#fail('it ends with a backslash');
    if ('\\|.?*+(){}-[]^'.includes(letter) || (letter === '$' && this.#isXPath))
      return pointOf(letter);
    if (letter !== 'p' && letter !== 'P') {
      const known = CONTROL_ESCAPES[letter] ?? MULTI_CHARACTER_ESCAPES.get(letter);
      return known ?? this.#fail(`there is no escape \\${letter}`);
    }
    if (!this.#accept('{')) this.#fail(`a name in braces must follow \\${letter}`);
    let name = '';
    while (!this.#accept('}')) name += this.#next() || this.#fail(`\\${letter}{ lacks its }`);
    return propertySet(name, letter === 'P') ?? this.#fail(`"${name}" is no category or block`);
  }

  #literal(point: number): RegexNode {
    const plain = literal(point);
    const members = this.#inAnyCase(plain);
    return { kind: 'character', source: members === plain ? plain : `[${members}]` };
  }

  #inAnyCase(members: string): string {
    return this.#flags.includes('i') ? withCaseVariants(members) : members;
  }

  #nested<T>(parse: () => T): T {
    if (++this.#levels > MOST_LEVELS) this.#fail(`it nests more than ${MOST_LEVELS} levels deep`);
    const result = parse();
    this.#levels--;
    return result;
  }

  /** The next character, or `''` at the end. The `x` flag skips whitespace outside classes. */
  #peek(): string {
    if (!this.#isInClass && this.#flags.includes('x')) {
      while (/[ \t\n\r]/.test(this.#characters[this.#index] ?? '')) this.#index++;
    }
    return this.#characters[this.#index] ?? '';
  }

  #next(): string {
    const character = this.#peek();
    if (character !== '') this.#index++;
    return character;
  }

  #accept(character: string): boolean {
    return this.#peek() === character && this.#next() !== '';
  }

  #fail(reason: string): never {
    throw codedError(
      'FORX0002',
      `The regular expression "${this.#pattern}" is not valid at character ${this.#index}: ${reason}`,
    );
  }
}

function pointOf(character: string): number {
  return character.codePointAt(0)!;
}
