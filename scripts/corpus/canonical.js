// The canonical form in which the W3C suite gives its expected outputs.

const escape = (value) =>
  value.replace(/[&<>"\t\n\r]/g, (character) => {
    const name = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[character];
    return name ? `&${name};` : `&#${character.charCodeAt(0)};`;
  });

const byName = ([a], [b]) => (a < b ? -1 : 1);

function notationLine({ name, publicId, systemId }) {
  const ids = [publicId, systemId].filter((id) => id !== undefined).map((id) => ` '${id}'`);
  return `<!NOTATION ${name} ${publicId === undefined ? 'SYSTEM' : 'PUBLIC'}${ids.join('')}>\n`;
}

/** The canonical form of a list of stream events. */
export function canonicalForm(events) {
  const notations = new Map();
  let doctype;
  let form = '';
  for (const event of events) {
    if (event.type === 'startDoctype') {
      doctype = event.name;
    } else if (event.type === 'notationDecl') {
      if (!notations.has(event.name)) notations.set(event.name, notationLine(event));
    } else if (event.type === 'endDoctype' && notations.size > 0) {
      const lines = [...notations].sort(byName).map(([, line]) => line);
      form += `<!DOCTYPE ${doctype} [\n${lines.join('')}]>\n`;
    } else if (event.type === 'startElement') {
      const pairs = event.attributes.toSorted(byName).map(([n, v]) => ` ${n}="${escape(v)}"`);
      form += `<${event.name}${pairs.join('')}>`;
    } else if (event.type === 'endElement') {
      form += `</${event.name}>`;
    } else if (event.type === 'text' || event.type === 'cdata') {
      form += escape(event.text);
    } else if (event.type === 'instruction') {
      form += `<?${event.target} ${event.data}?>`;
    }
  }
  return form;
}

/** The events that a tree stands for, with its margins as text. */
export function eventsOfTree(document) {
  const events = [];
  const add = (event) => events.push(event);
  const margin = (pattern, leaf, depth) => {
    const text = pattern.exec(leaf)[0].replace(/\r\n?/g, '\n');
    if (depth > 0) add({ type: 'text', text });
  };
  // `depth` counts the elements around the leaf, and `step` how the leaf changes that.
  const markup = (leaf, depth, step, ...inner) => {
    margin(/^[ \t]*/, leaf, depth);
    inner.forEach(add);
    margin(/[ \t\r\n]*$/, leaf, depth + step);
  };
  document.accept({
    visitTag(tag, ancestors) {
      const element = ancestors.at(-1);
      const { nodeName: name, attributes } = element;
      const start = { type: 'startElement', name, attributes };
      const depth = ancestors.length - 2;
      if (element.length === 1) markup(tag, depth, 0, start, { type: 'endElement', name });
      else markup(tag, depth, 1, start);
    },
    visitEndtag: (tag, { length }) =>
      markup(tag, length - 1, -1, { type: 'endElement', name: tag.nodeName }),
    visitText: ({ text }, { length }) => length > 1 && add({ type: 'text', text }),
    visitComment: (comment, { length }) => markup(comment, length - 1, 0),
    visitCDATASection: (cdata, { length }) =>
      markup(cdata, length - 1, 0, { type: 'cdata', text: cdata.text }),
    visitProcessingInstruction(instruction, { length }) {
      const { nodeName: target, text: data } = instruction;
      if (target === 'xml') return;
      markup(instruction, length - 1, 0, { type: 'instruction', target, data });
    },
    visitDocumentType({ nodeName: name, declarations }) {
      [{ type: 'startDoctype', name }, ...declarations, { type: 'endDoctype' }].forEach(add);
    },
  });
  return events;
}
