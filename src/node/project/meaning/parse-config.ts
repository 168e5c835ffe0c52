import type { FormatStyle } from '../../../formatter/options.js';
import type { LintOptions } from '../../../lint/rule.js';
import { decodeText } from '../../../text/decode.js';
import type { Problem, Span } from '../../../text/diagnostic.js';
import { DotError } from '../../../text/dot-error.js';
import type { Limits } from '../../../text/limits.js';
import { LineIndex } from '../../../text/line-index.js';
import { violations } from '../config-violations.js';

/** The content of agdot.config.json. */
export interface Config {
  format?: FormatStyle;
  lint?: Pick<LintOptions, 'rules' | 'allowAttributes' | 'engine'>;
  ignore?: string[];
  limits?: Limits;
}

type ConfigProblem = Omit<Problem, 'code'>;

/** In a message of `JSON.parse`, what follows the cause: "at position 12", or a quotation of the text. */
const END_OF_CAUSE = / (?:in JSON )?at position |, (?:\.\.\.)?"/;

/** @throws {@link DotError} with an `invalid-config` error for each fault. */
export function parseConfig(bytes: Uint8Array, path: string): Config {
  const { text } = decodeText(bytes, { file: path });
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw configError([syntaxProblem(error as Error, text)], text, path);
  }
  const problems = violations(value).map(({ path: keys, ...fault }) => ({ ...fault, ...spanOfKey(text, keys) }));
  if (problems.length > 0) throw configError(problems, text, path);
  return value as Config;
}

function syntaxProblem(error: Error, text: string): ConfigProblem {
  const [cause = '', position = ''] = error.message.split(END_OF_CAUSE);
  const start = Number.parseInt(position) || 0;
  return {
    message: `this is not valid JSON: ${cause}`,
    help: 'JSON has double quotes around keys, no comments, and no comma before a closing bracket',
    start,
    end: Math.min(start + 1, text.length),
  };
}

function configError(problems: ConfigProblem[], text: string, path: string): DotError {
  const lines = new LineIndex(text);
  const diagnostics = problems.map((problem) => lines.locate({ code: 'invalid-config', ...problem }, 'error', path));
  return new DotError(diagnostics, text);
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
