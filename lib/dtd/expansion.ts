import type { Problem } from '../errors/parse-error.js';
import { referenceFault } from '../syntax/piece-faults.js';
import { builtInCharacter, referenceEnd, replaceReferences } from '../syntax/references.js';

/** A reference to a general entity within replacement text. */
export interface InnerReference {
  readonly name: string;
  readonly inTag: boolean;
}

const MARKUP =
  /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<(?![!?])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/y;

/**
 * The value of a general entity, with every entity inside it replaced. The strings are only ever
 * joined, which V8 does without copying, so a huge expansion is measured before it takes memory.
 */
export class Expansion {
  /** The characters that a reference stands for. */
  text = '';
  /** As `text`, with literal whitespace turned into spaces. */
  attribute = '';
  /** Source text that means the same as the reference does in content. */
  markup = '';
  /** Source text that means the same as the reference does between either kind of quote. */
  attributeMarkup = '';
  /** The total length of the replacement texts that go into the expansion. */
  size = 0;
  /** How many tags, comments, CDATA sections and instructions the expansion holds. */
  markupCount = 0;
  /** How many levels of entities the expansion has, including the entity itself. */
  depth = 1;
  /** Whether the expansion holds a `<`, which is not allowed in an attribute. */
  hasTags = false;
  /** Whether `markup` is more than text, so that the scanner has to check it. */
  needsScan = false;
  external = false;
  /** The first problem that makes a reference to this entity a fault. */
  problem: Problem | undefined;

  /** The expansion of a reference that stays in the text as it is written. */
  static unread(name: string, problem?: Problem): Expansion {
    const expansion = new Expansion();
    expansion.text = expansion.attribute = expansion.markup = `&${name};`;
    expansion.attributeMarkup = expansion.markup;
    expansion.problem = problem;
    return expansion;
  }

  /** The expansion of an entity that stands for plain characters. */
  static ofCharacters(value: string): Expansion {
    const expansion = new Expansion();
    expansion.text = expansion.attribute = value;
    expansion.markup = value.replace(/[&<>\r]/g, characterReference);
    expansion.attributeMarkup = value.replace(/[&<"'\t\n\r]/g, characterReference);
    expansion.size = value.length;
    return expansion;
  }

  /**
   * Takes in an entity's replacement text, and pauses at each reference in it until the caller has
   * given it to `addInner`. It checks that markup which starts in the entity ends there too.
   * https://www.w3.org/TR/xml/#intern-replacement
   */
  *read(replacement: string): Generator<InnerReference> {
    this.size += replacement.length;
    let depth = 0;
    let index = 0;
    while (depth >= 0) {
      const open = replacement.indexOf('<', index);
      yield* this.#readReferences(replacement.slice(index, open === -1 ? undefined : open), false);
      if (open === -1 && depth === 0) return;
      MARKUP.lastIndex = open;
      const markup = open === -1 ? undefined : MARKUP.exec(replacement)?.[0];
      if (markup === undefined) break;
      index = open + markup.length;
      this.hasTags = this.needsScan = true;
      this.markupCount++;
      if (markup.startsWith('<![')) {
        this.text += markup.slice('<![CDATA['.length, -']]>'.length);
        this.markup += markup.replaceAll('\r', ']]>&#13;<![CDATA[');
      } else if (markup[1] === '!' || markup[1] === '?') {
        this.markup += markup;
      } else {
        depth += markup[1] === '/' ? -1 : markup.endsWith('/>') ? 0 : 1;
        yield* this.#readReferences(markup, true);
      }
    }
    this.hasTags = true;
    this.problem = UNBALANCED;
  }

  addInner(inner: Expansion, { name, inTag }: InnerReference): void {
    this.size += inner.size;
    this.depth = Math.max(this.depth, inner.depth + 1);
    this.problem ??= inTag ? inner.problemInAttribute(name) : inner.problem;
    this.markup += inTag ? inner.attributeMarkup : inner.markup;
    if (inTag) return;
    this.markupCount += inner.markupCount;
    this.text += inner.text;
    this.attribute += inner.attribute;
    this.attributeMarkup += inner.attributeMarkup;
    this.hasTags ||= inner.hasTags;
    this.needsScan ||= inner.needsScan;
    this.external ||= inner.external;
  }

  /** The problem, if any, with a reference to this entity in an attribute value. */
  problemInAttribute(name: string): Problem | undefined {
    if (this.external) {
      const reason = `an attribute cannot refer to an external entity, as &${name}; does`;
      return { code: 'external-entity-in-attribute', reason };
    }
    if (!this.hasTags) return this.problem;
    const reason = `&${name}; holds a "<", which an attribute cannot`;
    return { code: 'less-than-in-attribute', reason };
  }

  *#readReferences(raw: string, inTag: boolean): Generator<InnerReference> {
    let copied = 0;
    for (let index = raw.indexOf('&'); index !== -1; index = raw.indexOf('&', index + 1)) {
      const fault = referenceFault(raw, index);
      this.problem ??= fault;
      if (fault !== undefined) continue;
      const end = referenceEnd(raw, index);
      const name = raw.slice(index + 1, end - 1);
      if (builtInCharacter(name) !== undefined) continue;
      this.#addLiteral(raw.slice(copied, index), inTag);
      copied = end;
      yield { name, inTag };
    }
    this.#addLiteral(raw.slice(copied), inTag);
  }

  /** A carriage return here came from a character reference, and is not a line end. */
  #addLiteral(raw: string, inTag: boolean): void {
    if (inTag) {
      this.markup += raw.replaceAll('\r', ' ');
    } else if (raw !== '') {
      const spaced = raw.replace(/[\t\n\r]/g, ' ');
      this.text += replaceReferences(raw, builtInCharacter);
      this.attribute += replaceReferences(spaced, builtInCharacter);
      this.markup += guardBoundary(raw.replaceAll('\r', '&#13;'));
      this.attributeMarkup += spaced.replace(/["']/g, characterReference);
      this.needsScan ||= raw.includes(']]>');
    }
  }
}

export const UNBALANCED: Problem = {
  code: 'unbalanced-entity',
  reason: 'a tag or element that starts in an entity must end in it',
};

/** Character data that is safe to put after other character data, which may end in `]]`. */
export function guardBoundary(raw: string): string {
  return raw.replace(/^(\]?)>/, '$1&gt;');
}

function characterReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
