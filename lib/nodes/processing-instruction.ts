import { instructionParts } from '../syntax/delimited.js';
import { LinkedLeaf } from './leaf.js';
import { PROCESSING_INSTRUCTION_NODE } from './node-type.js';

/**
 * A processing instruction, or the XML declaration, whose target is `xml`. The constructor takes
 * markup: `new ProcessingInstruction('<?page break?>')`.
 */
export class ProcessingInstruction extends LinkedLeaf {
  override get nodeType(): typeof PROCESSING_INSTRUCTION_NODE {
    return PROCESSING_INSTRUCTION_NODE;
  }

  /** The target. */
  override get nodeName(): string {
    return instructionParts(this.markup).target;
  }

  /** The data that follows the target. */
  get text(): string {
    return instructionParts(this.markup).data;
  }
}
