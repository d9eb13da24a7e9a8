import { Editor } from './editor.js';
import { JOBS } from './jobs.js';
import { sectionsOf } from './output.js';
import { Runner } from './runner.js';

const TYPING_PAUSE_MS = 300;

const byId = (id) => document.getElementById(id);
const editors = { source: new Editor(byId('source')), program: new Editor(byId('program')) };
const runner = new Runner(show);

/** What the user has written for each job, which is kept while another job is shown. */
const drafts = {};
let job;
let typingTimer;

function currentInput() {
  return {
    source: editors.source.text,
    mode: byId('mode').value,
    program: editors.program.text,
    option: byId('option').checked,
  };
}

function fill({ source, mode, program = '', option = false }) {
  editors.source.text = source;
  editors.program.text = program;
  byId('mode').value = mode;
  byId('option').checked = option;
  byId('output').replaceChildren();
  run();
}

/** A document of the user's own stays. A sample gives way to the sample of the next job. */
function choose(next) {
  if (job !== undefined) drafts[job] = currentInput();
  const { label, hint, option, sample } = JOBS[next];
  const isOwn = job !== undefined && drafts[job].source !== JOBS[job].sample.source;
  const { source, mode } = isOwn ? drafts[job] : sample;
  job = next;

  byId('program-label').textContent = label;
  byId('hint').textContent = hint;
  byId('option-label').hidden = option === undefined;
  byId('option-label').lastElementChild.textContent = option;
  byId('program').parentElement.hidden = sample.program === undefined;
  byId('program').rows = (sample.program ?? '').split('\n').length + 1;
  fill({ ...(drafts[job] ?? sample), source, mode });
}

function run() {
  clearTimeout(typingTimer);
  showStatus('Running…', { running: true });
  runner.run({ job, ...currentInput() });
}

function showStatus(text, { running = false, failed = false }) {
  byId('status').textContent = text;
  byId('status').classList.toggle('failed', failed);
  byId('output').ariaBusy = String(running);
  // A button that is disabled would drop the focus.
  if (!running && document.activeElement === byId('stop')) byId('run').focus();
  byId('stop').disabled = !running;
}

function show(outcome) {
  const { summary, errors = [], failed = errors.length > 0 } = outcome;
  showStatus(summary, { failed });
  const names = { source: 'Document', program: JOBS[job].name };
  const placeOf = (input) => ({ name: names[input], editor: editors[input] });
  byId('output').replaceChildren(...sectionsOf(outcome, placeOf));
  for (const [input, editor] of Object.entries(editors)) {
    editor.markLines(errors.filter((error) => error.input === input).map(({ line }) => line));
  }
}

/** A pasted document that says what it is sets the way in which it is read. */
function followDeclaration() {
  const { text } = editors.source;
  if (/^\s*<\?xml\s/.test(text)) byId('mode').value = 'xml';
  else if (/^\s*<(?:!doctype\s+)?html[\s>]/i.test(text)) byId('mode').value = 'html';
}

for (const [id, { name }] of Object.entries(JOBS)) {
  const radio = Object.assign(document.createElement('input'), { type: 'radio', name: 'job' });
  radio.addEventListener('change', () => choose(id));
  byId('jobs').appendChild(document.createElement('label')).append(radio, name);
}

byId('source').addEventListener('input', ({ inputType }) => {
  if (inputType === 'insertFromPaste') followDeclaration();
});
document.querySelector('main').addEventListener('input', () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(run, TYPING_PAUSE_MS);
});
document.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run();
});
byId('run').addEventListener('click', run);
byId('stop').addEventListener('click', () => runner.stop('Stopped.'));
byId('restore').addEventListener('click', () => fill(JOBS[job].sample));
byId('jobs').querySelector('input').click();
