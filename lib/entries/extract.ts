import '../edit/install.js';

export {
  mainContent,
  type MainContent,
  type MainContentOptions,
} from '../extract/main/main-content.js';
export type { MarkdownRule } from '../extract/markdown/rules.js';
export { toMarkdown, type MarkdownOptions } from '../extract/markdown/to-markdown.js';
