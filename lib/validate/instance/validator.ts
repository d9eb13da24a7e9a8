import type { Element } from '../../nodes/element.js';
import type { LeafNode } from '../../nodes/node.js';
import type { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Findings } from './findings.js';
import type { ElementFrame } from './element-frame.js';

/** What a tree or a stream is fed to. */
export interface Validator {
  readonly findings: Findings;
  /** The innermost open element. Outside the root it is a frame that stands for the document. */
  readonly frame: ElementFrame;
  start(context: XmlTagContext, node: Element | undefined, mark: number): void;
  /**
   * Takes as much as the frame's `textUse` asks for. A tree also passes the leaf that spells the
   * value, and under `Everything` each comment and instruction with its margins.
   */
  text(value: string, leaf?: LeafNode): void;
  end(): void;
  /** Checks what can be told only at the end of the document. */
  finish(): void;
}
