// Draws the outcome of a job. Strings become text nodes, so nothing here is read as markup.

const DIFF_CLASSES = { '+': 'added', '-': 'removed', '@': 'hunk' };

/** The sections for an outcome. `placeOf(input)` gives the name and the editor of an input. */
export function sectionsOf({ errors, matches, diff, text, log }, placeOf) {
  const list = (items) => make('ol', {}, ...items.map((item) => listItem(item, placeOf)));
  return [
    errors?.length > 0 && section('errors', 'Errors', list(errors)),
    matches?.length > 0 && section('result', 'Result', list(matches)),
    diff && section('diff', 'Diff', make('pre', {}, ...diff.split('\n').map(diffLine))),
    text && section('result', 'Result', make('pre', {}, text)),
    log && section('log', 'Messages', make('pre', {}, log)),
  ].filter(Boolean);
}

function make(name, properties, ...children) {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/** Its panel takes the focus, so that the keyboard can scroll it. */
function section(id, title, content) {
  const properties = { id, className: 'panel', tabIndex: 0, role: 'region', ariaLabel: title };
  return make('section', {}, make('h2', {}, title), make('div', properties, content));
}

function listItem({ text, input, line, column }, placeOf) {
  const item = make('li', {}, make('pre', {}, text));
  if (line === undefined) return item;
  const { name, editor } = placeOf(input);
  const onclick = () => editor.goTo(line, column);
  item.prepend(make('button', { onclick }, `${name}, line ${line}, column ${column}`));
  return item;
}

function diffLine(line) {
  return make('span', { className: DIFF_CLASSES[line[0]] ?? '' }, line);
}
