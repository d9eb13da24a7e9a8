// Random calls of the DOM, each of which can be made on either of two implementations.
import { pick } from '../fuzz/mutate.js';

const XML = 'application/xml';
const HTML = 'text/html';

/** Each has margins, spellings or omitted tags that an edit has to work around. */
export const DOCUMENTS = [
  [
    '<r>\n  <a id="x" class="k">one</a>\n  <!-- c -->\n  <b/>\n\n  <a>\n    two\n    <b/> 3\n  </a>\n</r>\n',
    XML,
  ],
  [
    "<?xml version='1.0'?>\r\n<?go now?>\r\n<r a='1'>\r\n\t<a>&#233;]]</a>&gt;<![CDATA[<x>]]>\r\n\t<b\r\n b = \"2\" />\r\n</r>",
    XML,
  ],
  ['<!DOCTYPE r [<!ENTITY e "ent">]>\n<r a="&e;!">a &e; b\n  <a>&e;</a>\n</r>\n<!--end-->', XML],
  [
    '<r xmlns="urn:a" xmlns:p="urn:b">\n <p:a p:b="1" xml:lang="en">\n  <b xmlns=""><a/></b>\n </p:a>\n <a xmlns:p="urn:c"><p:b/></a>\n</r>',
    XML,
  ],
  [
    '<!DOCTYPE html>\n<html>\n<head>\n  <title>T</title>\n</head>\n<body>\n  <DIV id=x class="k m">a &amp b<br>\n  <span>c</span></DIV>\n</body>\n</html>',
    HTML,
  ],
  [
    '<!doctype html><title>T</title>\n<div>one</span> two</div>\n<ul>\n<li>a\n<li>b\n</ul><pre>\n\nx</pre>',
    HTML,
  ],
  [
    '<!DOCTYPE html><table>\n  <tr><td>1</td></tr>\n  <tr><td>2<td>3</tr>\n</table><script>a<b</script>\n<!--c--></p><textarea>\n</textarea>',
    HTML,
  ],
  ['<!DOCTYPE html><meta><div>pre</div><body>\n<p>in<p>on</p></body><span>post</span>', HTML],
  [
    '<!DOCTYPE html><svg viewBox="0">\n  <a xlink:href="x"/>\n</svg><table><col>\n<td>1</table>',
    HTML,
  ],
  [
    '<!DOCTYPE html><form id=x method=POST><input name=k value=" v" data-a-b=1><input type=checkbox checked><fieldset disabled><legend><input></legend><input type=EMAIL></fieldset>\n<select name=a><option>one<optgroup disabled><option value=x>two</optgroup><option selected> k </select><textarea>t</textarea></form><input form=x>',
    HTML,
  ],
  [
    '<!DOCTYPE html><!DOCTYPE b><meta name=a content=c><div dir=rtl lang=he><a href=http://a.example/p?q#h rel=r>a</a><image alt=i width=3></div><table><tfoot><tr><td colspan=2>f</tfoot><tr><th>h<td>d<thead><tr></table>',
    HTML,
  ],
];

const NAMES = ['a', 'b', 'div', 'div', 'span', 'SPAN', 'id', 'class', 'tr', 'img', 'p:a', '1x', ''];
const QUALIFIED = [
  'a',
  'b',
  'div',
  'p:a',
  'p:b',
  'q:a',
  'xml:lang',
  'xmlns',
  'xmlns:p',
  'p::a',
  ':a',
];
const NAMESPACES = [
  null,
  '',
  'urn:a',
  'urn:a',
  'urn:b',
  'urn:b',
  'urn:c',
  'http://www.w3.org/2000/xmlns/',
  'http://www.w3.org/1999/xhtml',
];
const DATA = [
  '',
  'x',
  'k',
  '\n',
  '\n  ',
  ' ',
  'a\n  b\n',
  '<&">',
  ']]',
  '>',
  '&',
  'amp;',
  '\r',
  'urn:b',
  'é😀',
  '--',
];
const SELECTORS = [
  'a',
  'div > span',
  '#x',
  '.k',
  '[a]',
  'a + b',
  'tbody > tr',
  'table > tr',
  ':first-child',
  'div:not(:focus)',
  'input:disabled',
  '[*|id]',
  '*',
];
const PATHS = [
  '*',
  '..',
  'node()[2]',
  './/a | .//td',
  '/*/*[last()]',
  '//tbody/tr | //table/tr',
  'ancestor::*',
  'following-sibling::*[1]',
  './/comment()',
];
/** Sums of the `SHOW_` constants. */
const SHOWN = [0xffffffff, 1, 4, 0x85];
const FILTERS = [null, ({ nodeName }) => (nodeName.length % 3) + 1];
const MARKUP = ['', 'x &amp; y', '<div a="1">\n  <span>s</span>\n</div>', '<!--m--><b>b</b> '];

/** The kinds of node that an argument or a receiver can be, as `nodeType`s. */
const ANY = [1, 2, 3, 4, 7, 8, 9, 10, 11];
const CHILD = [1, 3, 7, 8];
const ELEMENT = [1];
const PARENT = [1, 9, 11];
const DOCUMENT = [9];
const DATA_NODE = [3, 4, 7, 8];

const getters = (types, names) => names.split(' ').map((name) => [types, name]);

/** A receiver, a member and its arguments. `=` after the name sets it; no list of arguments gets it. */
const READS = [
  ...getters(ANY, 'firstChild lastChild nextSibling previousSibling parentNode parentElement'),
  ...getters(ANY, 'childNodes textContent nodeValue'),
  [[...CHILD, 9, 11], 'ownerDocument'],
  ...getters(PARENT, 'children firstElementChild lastElementChild childElementCount'),
  ...getters(CHILD, 'nextElementSibling previousElementSibling isConnected'),
  ...getters(ELEMENT, 'attributes id classList'),
  ...getters(DOCUMENT, 'documentElement doctype'),
  ...getters([2], 'ownerElement value name specified'),
  [DATA_NODE, 'length'],
  [DATA_NODE, 'substringData', ['offset', 'offset']],
  [ANY, 'hasChildNodes', []],
  [ANY, 'contains', ['node']],
  [CHILD, 'isEqualNode', ['child']],
  [[...CHILD, 9], 'compareDocumentPosition', ['child']],
  [ANY, 'lookupNamespaceURI', [['p', 'q', null, '']]],
  [ANY, 'lookupPrefix', [NAMESPACES]],
  [ANY, 'isDefaultNamespace', [NAMESPACES]],
  [[1, 9], 'getElementsByTagName', [['*', ...NAMES]]],
  [
    [1, 9],
    'getElementsByTagNameNS',
    [
      ['*', ...NAMESPACES],
      ['*', 'a', 'b'],
    ],
  ],
  [[1, 9], 'getElementsByClassName', [['k', 'k m', 'x']]],
  [DOCUMENT, 'getElementById', [DATA]],
  [ELEMENT, 'getAttribute', [NAMES]],
  [ELEMENT, 'getAttributeNode', [NAMES]],
  [ELEMENT, 'getAttributeNS', [NAMESPACES, NAMES]],
  [ELEMENT, 'hasAttributeNS', [NAMESPACES, NAMES]],
  [ELEMENT, 'getAttributeNames', []],
];
const WALKS = [
  [DOCUMENT, 'createTreeWalker', ['parent', SHOWN, FILTERS]],
  [DOCUMENT, 'createNodeIterator', ['parent', SHOWN, FILTERS]],
];
const WALKER_STEPS =
  'nextNode nextNode previousNode firstChild lastChild nextSibling previousSibling parentNode'.split(
    ' ',
  );
const CREATIONS = [
  [DOCUMENT, 'createElement', [NAMES]],
  [DOCUMENT, 'createElementNS', [NAMESPACES, QUALIFIED]],
  [DOCUMENT, 'createTextNode', [DATA]],
  [DOCUMENT, 'createTextNode', [DATA]],
  [DOCUMENT, 'createComment', [DATA]],
  [DOCUMENT, 'createCDATASection', [[...DATA, ']]>']]],
  [
    DOCUMENT,
    'createProcessingInstruction',
    [
      ['go', '1x'],
      [...DATA, '?>'],
    ],
  ],
  [DOCUMENT, 'createAttribute', [NAMES]],
  [DOCUMENT, 'createAttributeNS', [NAMESPACES, QUALIFIED]],
  [DOCUMENT, 'createDocumentFragment', []],
  [DOCUMENT, 'importNode', ['child', [true, false]]],
  [[1, 2, 3, 7, 8, 9, 10, 11], 'cloneNode', [[true, true, false]]],
];
const EDITS = [
  [PARENT, 'appendChild', ['child']],
  [ELEMENT, 'appendChild', ['child']],
  [ANY, 'appendChild', ['node']],
  [PARENT, 'insertBefore', ['child', 'own']],
  [ELEMENT, 'insertBefore', ['node', 'own']],
  [PARENT, 'replaceChild', ['child', 'own']],
  [PARENT, 'removeChild', ['own']],
  [ANY, 'removeChild', ['node']],
  [CHILD, 'remove', []],
  [CHILD, 'before', ['child', DATA]],
  [CHILD, 'after', [DATA, 'child']],
  [CHILD, 'replaceWith', ['child']],
  [ELEMENT, 'prepend', [DATA, 'child']],
  [ELEMENT, 'replaceChildren', [DATA]],
  [DOCUMENT, 'adoptNode', ['child']],
  [PARENT, 'normalize', []],
  [ANY, 'textContent=', [DATA]],
  [ANY, 'nodeValue=', [DATA]],
  [DATA_NODE, 'data=', [DATA]],
  [DATA_NODE, 'appendData', [DATA]],
  [DATA_NODE, 'insertData', ['offset', DATA]],
  [DATA_NODE, 'deleteData', ['offset', 'offset']],
  [DATA_NODE, 'replaceData', ['offset', 'offset', DATA]],
  [[3], 'splitText', ['offset']],
  [ELEMENT, 'setAttribute', [NAMES, DATA]],
  [ELEMENT, 'setAttributeNS', [NAMESPACES, QUALIFIED, DATA]],
  [ELEMENT, 'removeAttribute', [[...NAMES, ...QUALIFIED]]],
  [ELEMENT, 'removeAttributeNS', [NAMESPACES, ['a', 'b', 'p', 'xmlns']]],
  [ELEMENT, 'toggleAttribute', [NAMES]],
  [ELEMENT, 'setAttributeNode', ['attribute']],
  [ELEMENT, 'removeAttributeNode', ['attribute']],
];
/** jsdom's selectors and `innerHTML` follow the standard only for plain HTML. */
const HTML_CALLS = [
  [PARENT, 'querySelector', [SELECTORS]],
  [PARENT, 'querySelectorAll', [SELECTORS]],
  [ELEMENT, 'closest', [SELECTORS]],
  ...getters(DOCUMENT, 'body title'),
  ...getters(ELEMENT, 'tagName className'),
  [ELEMENT, 'innerHTML'],
  [ELEMENT, 'outerHTML'],
  [ELEMENT, 'innerHTML=', [MARKUP]],
  [DOCUMENT, 'evaluate', [PATHS, 'element', [null], [7], [null]]],
  [DOCUMENT, 'evaluate', [PATHS, 'element', [null], [7], [null]]],
  ...getters(DOCUMENT, 'forms links images'),
  [ELEMENT, 'properties'],
  [ELEMENT, 'properties'],
  [ELEMENT, 'value=', [['x', 'k', 'one']]],
  [ELEMENT, 'checked=', [[true, false]]],
  [ELEMENT, 'alt=', [DATA]],
  [ELEMENT, 'hidden=', [[true, false]]],
];

const PROPERTIES = (
  'alt name type value checked rel lang dir hidden href hostname method disabled colSpan defaultValue ' +
  'rows cells options elements form rowIndex cellIndex tBodies tHead'
).split(' ');

/** A function that gives the next call on some pairs of nodes, a list that may grow meanwhile. */
export function callsFor(random, pairs) {
  const placeOf = (test) =>
    pick(
      random,
      [...pairs.keys()].filter((at) => test(pairs[at][1])),
    );
  const ofType = (types) => placeOf(({ nodeType }) => types.includes(nodeType));

  function argument(kind, receiver) {
    if (Array.isArray(kind)) return { value: pick(random, kind) };
    if (kind === 'offset') return { value: pick(random, [0, 0, 1, 1, 2, 3, 5, 99, -1]) };
    if (kind === 'own')
      return { place: placeOf((node) => node.parentNode === receiver), value: null };
    return {
      place: ofType(
        { node: ANY, child: CHILD, attribute: [2], parent: PARENT, element: ELEMENT }[kind],
      ),
      value: null,
    };
  }

  /** Pairs of walkers or iterators, which go on from where the edits in between have left them. */
  const walks = [];

  function stepOfWalk() {
    const place = pick(random, [...walks.keys()]);
    const step = pick(
      random,
      'currentNode' in walks[place][1] ? WALKER_STEPS : WALKER_STEPS.slice(0, 3),
    );
    return { description: `walk ${place}.${step}()`, run: (side) => walks[place][side][step]() };
  }

  return function nextCall() {
    if (walks.length > 0 && random() < 0.2) return stepOfWalk();
    for (;;) {
      const calls = pick(random, [
        READS,
        READS,
        READS,
        CREATIONS,
        CREATIONS,
        EDITS,
        EDITS,
        EDITS,
        EDITS,
        HTML_CALLS,
        HTML_CALLS,
        WALKS,
      ]);
      const [types, member, kinds] = pick(random, calls);
      const place = ofType(types);
      if (place === undefined) continue;
      const receiver = pairs[place][1];
      if (calls === HTML_CALLS && !isPlainHtml(receiver)) continue;
      // A browser drops what it finds in a `colgroup`, and the tree drops nothing.
      if (member === 'innerHTML=' && receiver.localName === 'colgroup') continue;
      // jsdom drops the tags in a `select`, which the standard now keeps.
      if (member === 'innerHTML=' && receiver.localName === 'select') continue;
      // jsdom gives an option the form around it, even where it is in no select.
      if (member === 'properties' && receiver.localName === 'option' && !receiver.closest('select'))
        continue;
      // jsdom obeys the attribute `form` outside a document too, which the standard does not.
      if (member === 'properties' && !receiver.isConnected && hasNamedForm(receiver.getRootNode()))
        continue;
      const args = kinds?.map((kind) => argument(kind, receiver));
      // jsdom lets a document hold a CDATA section, which the standard does not.
      if (receiver.nodeType === 9 && args?.some(({ place }) => pairs[place]?.[1].nodeType === 4))
        continue;
      if (member === 'evaluate' && !isPlainPage(pairs[args[1].place]?.[1], receiver)) continue;
      const walk = calls === WALKS ? [] : undefined;
      // jsdom tells only the iterators of the document that made them about a removal.
      const root = walk && pairs[args[0].place][1];
      if (walk && member === 'createNodeIterator' && root !== receiver) continue;
      if (walk) walks.push(walk);
      const shown = args?.map(({ place, value }) =>
        place === undefined ? JSON.stringify(value) : show(place),
      );
      return {
        description: `${show(place)}.${member}${args ? `(${shown.join(', ')})` : ''}`,
        run(side) {
          const values = args?.map(({ place, value }) => pairs[place]?.[side] ?? value);
          const result = call(pairs[place][side], member, values);
          return walk ? void (walk[side] = result) : result;
        },
      };
    }
  };

  function show(place) {
    return `${place}<${pairs[place][1].nodeName}>`;
  }
}

const hasNamedForm = (root) => root.hasAttribute?.('form') || root.querySelector('[form]') !== null;

function isPlainHtml(node) {
  const isPlain = (each) =>
    each.nodeType === 1
      ? each.tagName !== each.localName &&
        /^\w+$/.test(each.tagName) &&
        [...each.attributes].every(({ namespaceURI }) => !namespaceURI)
      : ![4, 7].includes(each.nodeType);
  const isAllPlain = (each) => isPlain(each) && [...each.childNodes].every(isAllPlain);
  return (node.ownerDocument ?? node).contentType === HTML && isAllPlain(node.getRootNode());
}

/** jsdom's XPath takes the doctype and each Text in a row for nodes, and needs a document at the top. */
function isPlainPage(node, document) {
  if (node?.getRootNode() !== document) return false;
  return [...node.childNodes].every(
    ({ nodeType, data, nextSibling }) =>
      nodeType !== 3 || (data !== '' && nextSibling?.nodeType !== 3),
  );
}

function call(node, member, args) {
  if (member === 'properties')
    return [...PROPERTIES.map((name) => node[name]), JSON.stringify(node.dataset)];
  if (args === undefined) return node[member];
  if (member.endsWith('=')) return void (node[member.slice(0, -1)] = args[0]);
  const result = node[member](...args);
  if (member === 'evaluate') {
    return Array.from({ length: result.snapshotLength }, (_, at) => result.snapshotItem(at));
  }
  // Which of two separate trees comes first is up to the implementation.
  return member === 'compareDocumentPosition' && result & 1 ? 'apart' : result;
}
