// The instructions that add nodes to the result. https://www.w3.org/TR/xslt-10/#section-Creating-the-Result-Tree
import { Kind } from '../../model/place.js';
import { localPartOf, prefixOf } from '../../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../../syntax/namespace-scope.js';
import { wordsOf } from '../../xpath/functions/strings.js';
import { copyNode, copyValue, isRoot } from '../run/copy.js';
import type { Instruction } from '../run/run.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { XSLT_NAMESPACE } from '../sheet/vocabulary.js';
import { contentOf, inSequence, simple, textOf, withTextOf } from './content.js';
import {
  anyValueOf,
  converted,
  getterOf,
  valueTemplateOf,
  type VariableScope,
} from './expressions.js';

/** A qualified name, and its namespace. The output changes the prefix if it has to. */
type ResultName = readonly [name: string, uri: string];

/** Calls the attribute sets in a list of names. */
export function attributeSets(
  at: SheetElement,
  names: string | undefined,
  { program }: VariableScope,
): Instruction {
  const { run } = program;
  return inSequence(
    wordsOf(names).flatMap((name) => {
      const routines = program.attributeSets.get(at.expand(name));
      if (routines === undefined) throw at.error(`no attribute set is named ${name}`);
      return routines.map((routine) => (next) => () => run.call(routine, undefined, next));
    }),
  );
}

/** The content of an element of the result, and its end. */
function inside(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const end: Instruction = (next) => () => {
    run.output.endElement();
    return next;
  };
  return inSequence([contentOf(at.children, scope), end]);
}

/** https://www.w3.org/TR/xslt-10/#literal-result-element */
export function literalElement(at: SheetElement, scope: VariableScope): Instruction {
  const { program } = scope;
  const { run, aliases } = program;
  const aliased = (name: string, uri: string): ResultName => {
    const alias = aliases.get(uri);
    if (alias === undefined) return [name, uri];
    return [(alias.prefix && `${alias.prefix}:`) + localPartOf(name), alias.uri];
  };
  const [name, uri] = aliased(at.element.nodeName, at.element.namespaceURI ?? '');
  const namespaces = program.namespacesOf(at);
  const attributes = at.element.attributes.flatMap(([written, source]) => {
    const own = declaredPrefix(written) === undefined ? at.namespaceOf(written) : undefined;
    if (own === undefined || own === XSLT_NAMESPACE) return [];
    const [name, uri] = own === '' ? [written, ''] : aliased(written, own);
    return { name, uri, value: valueTemplateOf(source, at, scope) };
  });
  const start = (): void => {
    run.site = at;
    run.output.startElement(name, uri, namespaces);
  };
  const addAttributes = (): void => {
    for (const { name, uri, value } of attributes) {
      run.output.attribute(name, uri, typeof value === 'string' ? value : value());
    }
  };
  const sets = at.xsltAttribute('use-attribute-sets');
  if (sets !== undefined) {
    const used = attributeSets(at, sets, scope);
    return inSequence([simple(start), used, simple(addAttributes), inside(at, scope)]);
  }
  const startTag: Instruction = (next) => () => {
    start();
    addAttributes();
    return next;
  };
  return inSequence([startTag, inside(at, scope)]);
}

/** The name that `xsl:element` or `xsl:attribute` computes. */
function computedName(at: SheetElement, scope: VariableScope): () => ResultName {
  const name = valueTemplateOf(at.required('name'), at, scope);
  const source = at.optional('namespace');
  const namespace = source === undefined ? undefined : valueTemplateOf(source, at, scope);
  const isElement = at.name === 'element';
  const resolve = (written: string, given: string | undefined): ResultName => {
    const checked = at.checkName(written);
    const uri = given ?? at.namespaceOf(checked, isElement);
    if (!isElement && checked === 'xmlns' && uri === '') {
      throw at.error('an attribute cannot be named xmlns', 'invalid-name');
    }
    return [uri === '' ? localPartOf(checked) : checked, uri];
  };
  if (typeof name === 'string' && typeof namespace !== 'function') {
    let resolved: ResultName | undefined;
    return () => (resolved ??= resolve(name, namespace));
  }
  const [getName, getNamespace] = [
    getterOf(name),
    namespace === undefined ? undefined : getterOf(namespace),
  ];
  return () => resolve(getName(), getNamespace?.());
}

export function element(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const computed = computedName(at, scope);
  const start = simple(() => {
    const [name, uri] = computed();
    run.site = at;
    run.output.startElement(name, uri, NamespaceScope.INITIAL);
  });
  const sets = attributeSets(at, at.optional('use-attribute-sets'), scope);
  return inSequence([start, sets, inside(at, scope)]);
}

export function attribute(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const computed = computedName(at, scope);
  return withTextOf(at, scope, (value) => {
    const [name, uri] = computed();
    run.output.attribute(name, uri, value);
  });
}

/** `xsl:text` and `xsl:value-of`. */
export function text(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const get = getterOf(textOf(at, scope));
  if (at.isYes('disable-output-escaping')) return simple(() => run.output.unescaped(get()));
  return (next) => () => {
    run.output.text(get());
    return next;
  };
}

export function comment(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  return withTextOf(at, scope, (value) => run.output.comment(value));
}

export function processingInstruction(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const name = getterOf(valueTemplateOf(at.required('name'), at, scope));
  return withTextOf(at, scope, (value) => {
    const target = at.checkName(name());
    if (prefixOf(target) !== undefined || target.toLowerCase() === 'xml') {
      throw at.error(`an instruction cannot be named ${target}`, 'invalid-name');
    }
    run.output.instruction(target, value.replace(/^[ \t\r\n]+/, ''));
  });
}

export function copy(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  const sets = attributeSets(at, at.optional('use-attribute-sets'), scope);
  const content = contentOf(at.children, scope);
  return (next) => {
    // The content is linked once, as each `xsl:copy` inside it would else double the work.
    const ofRoot = content(() => {
      if (run.frame.node.kind === Kind.Element) run.output.endElement();
      return next;
    });
    const ofElement = sets(ofRoot);
    return () => {
      const { node } = run.frame;
      run.site = at;
      copyNode(node, run.output);
      if (node.kind === Kind.Element) return ofElement;
      return isRoot(node) ? ofRoot : next;
    };
  };
}

export function copyOf(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  at.only();
  const select = converted(at, 'select', scope, anyValueOf);
  return simple(() => copyValue(select(), run.output));
}
