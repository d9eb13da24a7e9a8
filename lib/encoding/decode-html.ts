export { decodeXml as decodeHtml } from './decode-xml.js';
