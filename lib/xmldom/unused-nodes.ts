// Kinds of node that today's DOM no longer has. Programs may still test for them.
import { Node } from '../dom/node.js';

/** xmldom exports this class, and never makes such a node. */
export abstract class Entity extends Node {}

/** xmldom exports this class, and never makes such a node. */
export abstract class Notation extends Node {}

/** xmldom's parser makes no such node, and nothing here does. */
export abstract class EntityReference extends Node {}
