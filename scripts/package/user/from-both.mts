// Compiled, not run: what CommonJS code makes has the types that an ES module imports.
import type { Document } from 'soxtree';
import { required } from './with-node.cjs';

export const imported: Document = required;
