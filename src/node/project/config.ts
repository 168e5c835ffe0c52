import { readFileSync } from 'node:fs';
import type { FormatStyle } from '../../formatter/options.js';
import type { LintOptions } from '../../lint/rule.js';
import { decodeText } from '../../text/decode.js';
import type { Problem, Span } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import type { Limits } from '../../text/limits.js';
import { LineIndex } from '../../text/line-index.js';
import { violations } from './config-schema.js';

/** The content of agdot.config.json. */
export interface Config {
  format?: FormatStyle;
  lint?: Pick<LintOptions, 'rules' | 'allowAttributes'>;
  ignore?: string[];
  limits?: Limits;
}

/** @throws {@link DotError} with an `invalid-config` error for each fault. */
export function readConfig(path: string): Config {
  const { text } = decodeText(readFileSync(path), { file: path });
  const refuse = (problems: Omit<Problem, 'code'>[]): never => {
    const lines = new LineIndex(text);
    const located = problems.map((problem) => lines.locate({ code: 'invalid-config', ...problem }, 'error', path));
    throw new DotError(located, text);
  };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const [cause = '', position] = (error as Error).message.split(/ (?:in JSON )?at position |, (?:\.\.\.)?"/);
    const start = Number.parseInt(position ?? '') || 0;
    const help = 'JSON has double quotes around keys, no comments, and no comma before a closing bracket';
    refuse([{ message: `this is not valid JSON: ${cause}`, help, start, end: Math.min(start + 1, text.length) }]);
  }
  const faults = violations(value);
  if (faults.length > 0) refuse(faults.map(({ path: keys, ...fault }) => ({ ...fault, ...spanOfKey(text, keys) })));
  return value as Config;
}

/** `JSON.parse` keeps no offsets, so each key is looked for after the one that holds it. */
function spanOfKey(text: string, keys: string[]): Span {
  let span = { start: 0, end: 0 };
  for (const key of keys) {
    const spelled = JSON.stringify(key);
    const start = text.indexOf(spelled, span.end);
    if (start >= 0) span = { start, end: start + spelled.length };
  }
  return span;
}
