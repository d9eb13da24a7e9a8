import '../edit/install.js';

export {
  xpath,
  xpathBoolean,
  xpathNodes,
  xpathNumber,
  xpathString,
  type XPathItem,
  type XPathOptions,
} from '../xpath/xpath.js';
