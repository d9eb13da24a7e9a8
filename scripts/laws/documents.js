// Small random documents, regular and irregular in layout, with one container of a given width.
const PROLOG = '<!DOCTYPE r [<!ENTITY e "ent"><!ATTLIST d k CDATA "1">]>';
const DIALECTS = {
  xml: {
    names: ['a', 'b', 'p:c', 'd'],
    attributes: ['', '', '', ' k="v"', " k='&e;' ", ' xmlns="urn:2"', ' xml:space="preserve"'],
    leaves: ['<a/>', '<b />', '<!--c-->', '<?pi x?>', '<d></d>'],
    texts: ['x', 'two words', ']', '>', '&e;', '&#233;', '<![CDATA[<]]>', 'y\n'],
  },
  html: {
    names: ['div', 'section', 'blockquote', 'DIV'],
    inline: ['span', 'label', 'mark'],
    attributes: ['', '', ' class=k', " id='i'"],
    leaves: [
      '<hr>',
      '<!--c-->',
      '<div></div>',
      '<ul><li>a<li>b\n</ul>',
      '<pre>\n\n z </pre>',
      '<script>a<b</script>',
      '<svg><text>t</text><g/></svg>',
      '<noscript><img></noscript>',
    ],
    texts: ['x', 'two words', '&copy', '&amp;', '{{> p}}', '<br>', 'y\n', '</q>', 'a < b'],
  },
};

export function randomDocument(random, mode, width) {
  const { names, inline = names, attributes, leaves, texts } = DIALECTS[mode];
  const lineEnd = random.pick(['\n', '\n', '\r\n']);
  const unit = random.pick(['  ', '\t', '    ', '']);
  const layout = random.pick(['lines', 'lines', 'lines', 'compact', 'irregular']);
  const gap = (depth) => {
    if (layout === 'compact') return '';
    const regular = lineEnd + unit.repeat(depth);
    if (layout === 'lines') return random.below(12) === 0 ? lineEnd + regular : regular;
    return random.pick([regular, regular, '', ' ', lineEnd, ` ${lineEnd} `]);
  };
  const element = (depth, count, isInline) => {
    const name = random.pick(isInline ? inline : names);
    return `<${name}${random.pick(attributes)}>${content(depth + 1, count, isInline)}</${name}>`;
  };
  const content = (depth, count, isInline) => {
    const isMixed = isInline || random.below(4) === 0;
    const space = (level) => (isMixed ? random.pick(['', '', ' ', gap(level)]) : gap(level));
    let markup = '';
    for (let index = 0; index < count; index++) {
      const choice = random.below(6);
      markup += space(depth);
      if (isMixed && choice < 3) markup += random.pick(texts).replace('\n', lineEnd);
      else if (choice < 5 && depth < 4)
        markup += element(depth, random.below(count > 9 ? 2 : 4), isMixed);
      else markup += isInline ? '<!--c-->' : random.pick(leaves);
    }
    return (markup + space(depth - 1)).replaceAll(/(?<!<)\]\]>/g, ']] >');
  };
  const inside = content(1, width, false);
  if (mode === 'html') return `<!doctype html>${lineEnd}<body>${inside}</body>`;
  const xmlns = random.pick(['', ' xmlns="urn:1"']);
  return `${PROLOG}${lineEnd}<r xmlns:p="urn:p"${xmlns}>${inside}</r>${lineEnd}`;
}
