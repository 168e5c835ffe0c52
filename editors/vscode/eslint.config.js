// The project's rules. Their paths count from this folder here.
export { default } from '../../eslint.config.js';
