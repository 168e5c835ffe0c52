import { format, type FormatOptions } from '../../src/index.js';

/** The formatted statements, without the graph around them. */
export const body = (text: string, options?: FormatOptions) => format(`digraph {\n${text}\n}`, options).slice(10, -3);
