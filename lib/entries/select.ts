import '../edit/install.js';

export { css } from '../select/css-pattern.js';
export { select, selectAll } from '../select/select.js';
