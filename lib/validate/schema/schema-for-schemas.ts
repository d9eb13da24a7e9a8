// What each element of a schema document may hold. https://www.w3.org/TR/xmlschema-1/#normative-schemaSchema
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import { Automaton } from '../content/automaton.js';
import { readModel } from '../content/read-model.js';
import { ComponentNames } from '../names.js';
import { builtIn } from '../types/built-in.js';
import { derive, listOf, NO_FACETS, unionOf, type SimpleType } from '../types/simple-type.js';
import { valueKey } from '../types/values.js';

export interface ElementRule {
  readonly attributes: ReadonlyMap<string, SimpleType>;
  readonly required: readonly string[];
  readonly model: Automaton;
}

const FACETS =
  'minExclusive|minInclusive|maxExclusive|maxInclusive|totalDigits|fractionDigits|length|' +
  'minLength|maxLength|enumeration|whiteSpace|pattern';
const ATTRIBUTES = '(attribute|attributeGroup)*,anyAttribute?';
const PARTICLE = `(group|all|choice|sequence)?,${ATTRIBUTES}`;
const COMPLEX = `(simpleContent|complexContent|(${PARTICLE}))`;
const ELEMENT = '(simpleType|complexType)?,(unique|key|keyref)*';
const MEMBERS = '(element|group|choice|sequence|any)*';
const REDEFINABLE = 'simpleType|complexType|group|attributeGroup';
const OCCURS = 'minOccurs:nonNegativeInteger maxOccurs:allNNI';
const TYPED = 'type:QName default:string fixed:string';
const WILD = 'namespace:namespaceList processContents:processContents';

/**
 * The attributes and the children of each element. A key with a slash applies under that parent, where
 * `top` is `schema` or `redefine`. An attribute is `name:type`, and `!` marks a required one. Every
 * element may also have an `id`, and start with an annotation unless its model names one.
 */
const RULES: Readonly<Record<string, readonly [attributes: string, children?: string]>> = {
  schema: [
    'targetNamespace:anyURI version:token finalDefault:fullSet blockDefault:blockSet ' +
      'attributeFormDefault:form elementFormDefault:form',
    `(include|import|redefine|annotation)*,((${REDEFINABLE}|element|attribute|notation),annotation*)*`,
  ],
  annotation: ['', '(appinfo|documentation)*'],
  appinfo: ['source:anyURI'],
  documentation: ['source:anyURI'],
  include: ['!schemaLocation:anyURI'],
  import: ['namespace:anyURI schemaLocation:anyURI'],
  redefine: ['!schemaLocation:anyURI', `(annotation|${REDEFINABLE})*`],
  notation: ['!name:NCName public:token system:anyURI'],
  'top/element': [
    `!name:NCName ${TYPED} substitutionGroup:QName nillable:boolean abstract:boolean final:complexSet block:blockSet`,
    ELEMENT,
  ],
  element: [
    `name:NCName ref:QName ${TYPED} ${OCCURS} nillable:boolean block:blockSet form:form`,
    ELEMENT,
  ],
  'top/attribute': [`!name:NCName ${TYPED}`, 'simpleType?'],
  attribute: [`name:NCName ref:QName ${TYPED} use:use form:form`, 'simpleType?'],
  'top/attributeGroup': ['!name:NCName', ATTRIBUTES],
  attributeGroup: ['!ref:QName'],
  'top/group': ['!name:NCName', '(all|choice|sequence)'],
  group: [`!ref:QName ${OCCURS}`],
  'group/all': ['', 'element*'],
  'group/choice': ['', MEMBERS],
  'group/sequence': ['', MEMBERS],
  all: [OCCURS, 'element*'],
  choice: [OCCURS, MEMBERS],
  sequence: [OCCURS, MEMBERS],
  any: [`${WILD} ${OCCURS}`],
  anyAttribute: [WILD],
  'top/complexType': [
    '!name:NCName mixed:boolean abstract:boolean final:complexSet block:complexSet',
    COMPLEX,
  ],
  complexType: ['mixed:boolean', COMPLEX],
  simpleContent: ['', '(restriction|extension)'],
  complexContent: ['mixed:boolean', '(restriction|extension)'],
  'simpleContent/restriction': ['!base:QName', `simpleType?,(${FACETS})*,${ATTRIBUTES}`],
  'simpleContent/extension': ['!base:QName', ATTRIBUTES],
  'complexContent/restriction': ['!base:QName', PARTICLE],
  'complexContent/extension': ['!base:QName', PARTICLE],
  'top/simpleType': ['!name:NCName final:simpleSet', '(restriction|list|union)'],
  simpleType: ['', '(restriction|list|union)'],
  restriction: ['base:QName', `simpleType?,(${FACETS})*`],
  list: ['itemType:QName', 'simpleType?'],
  union: ['memberTypes:QNames', 'simpleType*'],
  unique: ['!name:NCName', 'selector,field+'],
  key: ['!name:NCName', 'selector,field+'],
  keyref: ['!name:NCName !refer:QName', 'selector,field+'],
  selector: ['!xpath:token'],
  field: ['!xpath:token'],
  minExclusive: ['!value:string fixed:boolean'],
  minInclusive: ['!value:string fixed:boolean'],
  maxExclusive: ['!value:string fixed:boolean'],
  maxInclusive: ['!value:string fixed:boolean'],
  totalDigits: ['!value:positiveInteger fixed:boolean'],
  fractionDigits: ['!value:nonNegativeInteger fixed:boolean'],
  length: ['!value:nonNegativeInteger fixed:boolean'],
  minLength: ['!value:nonNegativeInteger fixed:boolean'],
  maxLength: ['!value:nonNegativeInteger fixed:boolean'],
  whiteSpace: ['!value:whiteSpace fixed:boolean'],
  enumeration: ['!value:string'],
  pattern: ['!value:string'],
};

function oneOf(...words: string[]): SimpleType {
  const token = builtIn('token');
  const enumeration = new Map(
    words.map((word) => [valueKey(token, word, NamespaceScope.INITIAL), word]),
  );
  return derive(token, { facets: { ...NO_FACETS, enumeration } });
}

function either(...members: SimpleType[]): SimpleType {
  return unionOf(members, { whiteSpace: 'collapse' });
}

function setOf(...words: string[]): SimpleType {
  return either(oneOf('#all'), listOf(oneOf(...words)));
}

const ATTRIBUTE_TYPES: Readonly<Partial<Record<string, SimpleType>>> = {
  allNNI: either(builtIn('nonNegativeInteger'), oneOf('unbounded')),
  form: oneOf('qualified', 'unqualified'),
  use: oneOf('optional', 'required', 'prohibited'),
  processContents: oneOf('strict', 'lax', 'skip'),
  whiteSpace: oneOf('preserve', 'replace', 'collapse'),
  complexSet: setOf('extension', 'restriction'),
  simpleSet: setOf('restriction', 'list', 'union'),
  blockSet: setOf('extension', 'restriction', 'substitution'),
  fullSet: setOf('extension', 'restriction', 'list', 'union'),
  QNames: listOf(builtIn('QName')),
  namespaceList: either(
    oneOf('##any', '##other'),
    listOf(either(oneOf('##targetNamespace', '##local'), builtIn('anyURI'))),
  ),
};

/** The local names of the elements, which the models match. */
export const ELEMENT_NAMES = new ComponentNames();

const COMPILED_RULES = new Map(
  Object.entries(RULES).map(([key, [written, children = '']]): [string, ElementRule] => {
    const parts = [...`id:ID ${written}`.matchAll(/(!?)(\w+):(\w+)/g)];
    const model =
      children.includes('annotation') || key === 'annotation'
        ? children
        : `annotation?,${children}`;
    const rule = {
      attributes: new Map(
        parts.map(([, , name, type]) => [name, ATTRIBUTE_TYPES[type] ?? builtIn(type)]),
      ),
      required: parts.filter(([, mark]) => mark === '!').map(([, , name]) => name),
      model: new Automaton(readModel(model, ELEMENT_NAMES)!),
    };
    return [key, rule];
  }),
);

/** The rule for an element that its parent's model has accepted. */
export function ruleFor(kind: string, parent: string | undefined): ElementRule {
  const place = parent === 'schema' || parent === 'redefine' ? 'top' : parent;
  return COMPILED_RULES.get(`${place}/${kind}`) ?? COMPILED_RULES.get(kind)!;
}
