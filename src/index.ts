export * from './core.js';
export * from './tools.js';
