// Puts the editing engine behind the nodes' editing methods. Every entry imports this file.
import { editor, type Editor } from '../nodes/editor.js';
import { insert, replace, setChildText } from './child-edits.js';
import { noteChild } from './child-index.js';
import { setInnerHTML } from './inner-html.js';
import { replaceAll } from './replace-all.js';
import { rename } from './replace-tag.js';
import { unshare } from './sharing.js';
import {
  changeAttribute,
  removeAttribute,
  renameAttribute,
  setAttribute,
} from './values/attributes.js';
import { setText } from './values/text.js';
import { unwrap, wrap } from './wrapping.js';

Object.assign(editor, {
  insert,
  replace,
  replaceAll,
  setInnerHTML,
  rename,
  wrap,
  unwrap,
  unshare,
  noteChild,
  setChildText,
  setText,
  setAttribute,
  changeAttribute,
  renameAttribute,
  removeAttribute,
} satisfies Editor);
