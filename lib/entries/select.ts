import '../edit/install.js';

export { select, selectAll } from '../select/select.js';
