/** The `nodeType` of an Element. */
export const ELEMENT_NODE = 1;
/** The `nodeType` of a Text. */
export const TEXT_NODE = 3;
/** The `nodeType` of a CDATASection. */
export const CDATA_SECTION_NODE = 4;
/** The `nodeType` of a ProcessingInstruction. */
export const PROCESSING_INSTRUCTION_NODE = 7;
/** The `nodeType` of a Comment. */
export const COMMENT_NODE = 8;
/** The `nodeType` of a Document. */
export const DOCUMENT_NODE = 9;
/** The `nodeType` of a DocumentType. */
export const DOCUMENT_TYPE_NODE = 10;
/** The `nodeType` of a DocumentFragment. */
export const DOCUMENT_FRAGMENT_NODE = 11;
/** The `nodeType` of a Tag. */
export const TAG_NODE = -1;
/** The `nodeType` of an Endtag. */
export const ENDTAG_NODE = -2;
