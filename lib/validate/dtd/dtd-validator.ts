// Validates elements against a DTD. https://www.w3.org/TR/xml/#elementvalid
import type { Hint } from '../../errors/parse-error.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import type { LeafNode } from '../../nodes/node.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { AttributeCursor, type Attribute } from '../../syntax/attribute-cursor.js';
import { isBlank } from '../../syntax/characters.js';
import {
  collapseSpaces,
  decodeAttribute,
  forEachEntityReference,
} from '../../syntax/references.js';
import { ChildFaults } from '../instance/children.js';
import type { Findings, Whereabouts } from '../instance/findings.js';
import { ElementFrame, TextUse } from '../instance/element-frame.js';
import { IdTable, subjectOf } from '../instance/ids.js';
import type { Validator } from '../instance/validator.js';
import { eitherOf, quoted } from '../wording.js';
import type { DtdAttribute, DtdElement, DtdRules } from './dtd-rules.js';
import { unreplacedIn } from './read-dtd.js';

const ELEMENT_VALID = 'vc-element-valid';
const STANDALONE = 'vc-standalone-document-declaration';
export const READ_HINT: Hint = {
  name: 'resolveEntity',
  text: 'parse the document with the resolveEntity option',
};
const ROLES: Readonly<Partial<Record<string, 'ID' | 'IDREF' | 'ENTITY'>>> = {
  ID: 'ID',
  IDREF: 'IDREF',
  IDREFS: 'IDREF',
  ENTITY: 'ENTITY',
  ENTITIES: 'ENTITY',
};

class DtdFrame extends ElementFrame {
  rule: DtdElement | undefined = undefined;
}

export class DtdValidator implements Validator {
  readonly findings: Findings;
  frame = new DtdFrame(undefined);

  readonly #rules: DtdRules;
  readonly #rootName: string;
  readonly #children: ChildFaults;
  readonly #ids: IdTable;

  constructor(rules: DtdRules, rootName: string, findings: Findings) {
    this.findings = findings;
    this.#rules = rules;
    this.#rootName = rootName;
    this.#children = new ChildFaults(findings, ELEMENT_VALID, ({ local }) => local);
    this.#ids = new IdTable(findings, { ID: 'vc-id', IDREF: 'vc-idref', ENTITY: 'vc-entity-name' });
  }

  start(context: XmlTagContext, node: Element | undefined, mark: number): void {
    const { findings, frame: parent } = this;
    const frame = (this.frame = parent.child ??= new DtdFrame(parent));
    frame.open(context, node, mark);
    const rule = (frame.rule = this.#rules.elements.get(context.name));
    const name = this.#rules.names.find('', context.name);
    const { room } = findings;
    if (parent.depth === 0 && context.name !== this.#rootName) {
      findings.add(
        findings.at(frame),
        'vc-root-element-type',
        `the root is ${frame.tag}, but the doctype names <${this.#rootName}>`,
      );
    } else if (parent.rule?.content === 'EMPTY') {
      this.#refuseContent(parent, findings.at(frame), `must be empty, but holds ${frame.tag}`);
    } else if (parent.model !== undefined && parent.model.step(parent.cursor, name) === undefined) {
      this.#children.unexpected(frame, name, { namespace: '', local: context.name });
    }
    if (rule === undefined && findings.room === room) {
      findings.add(findings.at(frame), ELEMENT_VALID, `${frame.tag} is not declared in the DTD`);
    }
    frame.textUse = TextUse.Everything;
    frame.model = rule?.model;
    rule?.model?.begin(frame.cursor);
    if (rule !== undefined) this.#checkAttributes(frame, findings.feed.attributes());
  }

  text(value: string, leaf?: LeafNode): void {
    const { frame, findings } = this;
    const { rule, context } = frame;
    const source = leaf?.isText() ? sourceOf(leaf) : '';
    if (source.includes('&')) this.#checkEntities(frame, source, () => findings.within(frame));
    if (rule?.content !== 'EMPTY' && rule?.content !== 'children') return;
    let found = isBlank(value) ? undefined : `the text ${quoted(value.trim())}`;
    if (leaf?.isCDATA()) found ??= 'a CDATA section';
    if (source.includes('&') && hasCharacterReference(source, context))
      found ??= 'a character reference';
    if (rule.content === 'EMPTY') {
      found ??=
        value === '' || (leaf && !leaf.isText()) ? quoted(leaf?.markup ?? '') : 'whitespace';
      this.#refuseContent(frame, findings.within(frame), `must be empty, but holds ${found}`);
    } else if (found !== undefined) {
      this.#refuseContent(
        frame,
        findings.within(frame),
        `may hold only elements, but holds ${found}`,
      );
    } else if (value !== '' && rule.isExternal && context.dtd?.standalone) {
      const fault =
        'holds whitespace that only an external declaration makes ignorable, so the document is not standalone';
      this.#refuseContent(frame, findings.at(frame), fault, STANDALONE);
    }
  }

  end(): void {
    const { frame } = this;
    if (frame.model !== undefined && !frame.model.canEnd(frame.cursor))
      this.#children.incomplete(frame);
    this.frame = frame.parent!;
  }

  finish(): void {
    this.#ids.finish();
  }

  #refuseContent(
    frame: ElementFrame,
    where: Whereabouts,
    fault: string,
    code = ELEMENT_VALID,
  ): void {
    if (!frame.hasBadContent) this.findings.add(where, code, `${frame.tag} ${fault}`);
    frame.hasBadContent = true;
  }

  /** A reference that could not be replaced stays in the text, which is then not known. */
  #checkEntities(
    { context: { dtd } }: ElementFrame,
    source: string,
    where: () => Whereabouts,
  ): void {
    forEachEntityReference(source, (name) => {
      const unread = dtd === undefined ? name : unreplacedIn(name, dtd);
      if (unread === undefined) return;
      if (dtd?.entities.has(unread)) {
        this.findings.add(
          where(),
          'unread-entity',
          `the entity &${unread}; was not read`,
          READ_HINT,
        );
      } else {
        this.findings.add(where(), 'vc-entity-declared', `the entity &${unread}; is not declared`);
      }
    });
  }

  #checkAttributes(frame: ElementFrame, attributes: readonly Attribute[]): void {
    const { findings } = this;
    const definitions = this.#rules.attributes.get(frame.context.name);
    const present = new Set<string>();
    for (const [name, value] of attributes) {
      const definition = definitions?.get(name);
      present.add(name);
      if (definition !== undefined) {
        this.#checkValue(
          frame,
          definition,
          definition.type === 'CDATA' ? value : collapseSpaces(value),
        );
        continue;
      }
      const choices = eitherOf([...(definitions?.keys() ?? [])].map(quoted)) || 'no attributes';
      findings.add(
        findings.at(frame, name),
        'vc-attribute-value-type',
        `${frame.tag} cannot have the attribute "${name}"; expected ${choices}`,
      );
    }
    for (const { name, mode } of definitions?.values() ?? []) {
      if (mode !== '#REQUIRED' || present.has(name)) continue;
      findings.add(
        findings.at(frame, name),
        'vc-required-attribute',
        `${frame.tag} lacks the required attribute "${name}"`,
      );
    }
    // An element that an entity holds has no tag of its own in the tree.
    const tag = frame.node!.startTag;
    if (attributes.length === 0 || tag.context !== frame.context) return;
    if (sourceOf(tag).includes('&'))
      this.#checkEntities(frame, sourceOf(tag), () => findings.at(frame));
    if (definitions !== undefined && frame.context.dtd?.standalone)
      this.#checkStandalone(frame, sourceOf(tag), definitions);
  }

  #checkValue(frame: ElementFrame, definition: DtdAttribute, value: string): void {
    const { name, type, mode } = definition;
    let fault = this.#rules.faultOf(definition, value);
    if (mode === '#FIXED' && value !== definition.value)
      fault = ['vc-fixed-attribute-default', `be ${quoted(definition.value!)}`];
    const role = ROLES[type];
    if (fault !== undefined) {
      this.findings.add(
        this.findings.at(frame, name),
        fault[0],
        `${subjectOf(frame, name)} is ${quoted(value)}, but must ${fault[1]}`,
      );
    } else if (role !== undefined) {
      for (const word of value.split(' ')) this.#ids.add(role, word, frame, name);
    }
  }

  /** https://www.w3.org/TR/xml/#vc-check-rmd */
  #checkStandalone(
    frame: ElementFrame,
    tag: string,
    definitions: ReadonlyMap<string, DtdAttribute>,
  ): void {
    const written = new Map<string, string>();
    for (const cursor = AttributeCursor.over(tag); cursor.next();) {
      written.set(cursor.name, decodeAttribute(cursor.rawValue, frame.context.dtd));
    }
    for (const { name, type, value: byDefault, isExternal } of definitions.values()) {
      const value = written.get(name);
      const depends =
        value === undefined
          ? byDefault !== undefined
          : type !== 'CDATA' && value !== collapseSpaces(value);
      if (!isExternal || !depends) continue;
      const reason = `the value of ${subjectOf(frame, name)} depends on an external declaration, so the document is not standalone`;
      this.findings.add(this.findings.at(frame, name), STANDALONE, reason);
    }
  }
}

/** Whitespace between elements has to be literal, in the document or in an entity's replacement text. */
function hasCharacterReference(source: string, { dtd }: XmlTagContext): boolean {
  let isFound = source.includes('&#');
  forEachEntityReference(
    source,
    (name) => (isFound ||= /&#(?!13;)/.test(dtd?.values.get(name)?.markup ?? '')),
  );
  return isFound;
}
