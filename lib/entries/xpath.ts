import '../edit/install.js';

export { xpath, type XPathItem, type XPathOptions } from '../xpath/xpath.js';
