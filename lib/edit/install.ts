// Puts the editing engine behind the nodes' editing methods. Every entry imports this file.
import { editor, type Editor } from '../nodes/editor.js';
import { insert, replace, setChildText } from './child-edits.js';
import { removeAttribute, setAttribute } from './values/attributes.js';
import { setText } from './values/text.js';

Object.assign(editor, {
  insert,
  replace,
  setChildText,
  setText,
  setAttribute,
  removeAttribute,
} satisfies Editor);
