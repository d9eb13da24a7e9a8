import '../edit/install.js';

export * from './lite.js';
