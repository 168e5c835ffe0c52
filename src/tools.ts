// The exports of `agdot` that Node loads on first use. Each function needs a line in lazy.js too.
export { format, type FormatOptions } from './formatter/format.js';
export type { FormatStyle } from './formatter/options.js';
export { lint } from './lint/lint.js';
export type { LintOptions, RuleLevel } from './lint/rule.js';
export type * from './diff/changes.js';
export { diff, type DiffOptions } from './diff/diff.js';
export { type DotDocument, editDot, type EditOptions } from './document/edit-dot.js';
