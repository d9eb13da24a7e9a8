import '../edit/install.js';

export type { ResourceRequest, ResourceResolver, ResourceSource } from '../resources/resource.js';
export type { XsltArgument, XsltFunction, XsltValue } from '../xslt/run/values.js';
export {
  compileStylesheet,
  type Stylesheet,
  type StylesheetOptions,
  type XsltOptions,
} from '../xslt/stylesheet.js';
export { XsltError } from '../xslt/xslt-error.js';
export { XSLTProcessor } from '../xslt/xslt-processor.js';
