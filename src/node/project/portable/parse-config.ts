import { JsonWalker } from '../../../adapters/json/walker.js';
import type { FormatStyle } from '../../../formatter/options.js';
import type { LintOptions } from '../../../lint/rule.js';
import { decodeText } from '../../../text/decode.js';
import type { Span } from '../../../text/diagnostic.js';
import { DotError } from '../../../text/dot-error.js';
import type { Limits } from '../../../text/limits.js';
import { LineIndex } from '../../../text/line-index.js';
import { violations } from '../config-violations.js';

/** The content of agdot.config.json. */
export interface Config {
  format?: FormatStyle;
  lint?: Pick<LintOptions, 'rules' | 'allowAttributes' | 'engine'>;
  documents?: boolean;
  ignore?: string[];
  limits?: Limits;
}

const JSON_HELP = 'JSON has double quotes around keys and words, no comments, and no comma before a closing bracket';

/** @throws {@link DotError} with an `invalid-config` error for each fault. */
export function parseConfig(bytes: Uint8Array, file: string): Config {
  const { text } = decodeText(bytes, { file });
  checkSyntax(text, file);
  const value: unknown = JSON.parse(text);
  const lines = new LineIndex(text);
  const diagnostics = violations(value).map(({ path, ...fault }) =>
    lines.locate({ code: 'invalid-config', ...fault, ...spanOfKey(text, path) }, 'error', file),
  );
  if (diagnostics.length > 0) throw new DotError(diagnostics, text);
  return value as Config;
}

function checkSyntax(text: string, file: string): void {
  try {
    Array.from(new JsonWalker(text, file).values());
  } catch (error) {
    const { message, help = JSON_HELP, ...place } = (error as DotError).diagnostics[0]!;
    throw new DotError(
      [{ ...place, code: 'invalid-config', message: `this is not valid JSON: ${message}`, help }],
      text,
    );
  }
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
