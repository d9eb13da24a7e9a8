import '../edit/install.js';
import '../encoding/install.js';

export * from './lite.js';
