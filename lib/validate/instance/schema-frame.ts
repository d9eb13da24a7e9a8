import type { SchemaElement, TypeDefinition } from '../components.js';
import type { SimpleType } from '../types/simple-type.js';
import { ElementFrame } from './element-frame.js';
import type { TagNames } from './tag-names.js';

/** What an element may hold. */
export const enum Holds {
  /** It is under a wildcard that says `skip`. */
  Anything,
  Nothing,
  /** It has `xsi:nil`. */
  Nil,
  SimpleValue,
  Elements,
  ElementsAndText,
}

/** An open element, with what the schema says of it. */
export class SchemaFrame extends ElementFrame {
  names!: TagNames;
  declaration: SchemaElement | undefined = undefined;
  type: TypeDefinition | undefined = undefined;
  simpleContent: SimpleType | undefined = undefined;
  holds = Holds.Anything;
  /** The text so far, if it is needed. */
  text = '';
}
