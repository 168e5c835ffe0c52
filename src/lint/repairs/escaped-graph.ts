// A whole graph as a program prints a string: on one line, with `\n` for each line end.
import { replacement } from '../../text/diagnostic.js';
import type { Slip } from '../../source/slips/problems.js';

const LITERAL = /^(?:[bu]?(["']))?((?:\\n| )*(?:strict )?(?:di)?graph\b.*\}(?:\\[rn]| )*)\1$/i;
const ESCAPED: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export function escapedGraph(text: string): Slip | null {
  const literal = text.trimEnd();
  const [, quote, content] = LITERAL.exec(literal) ?? [];
  if (content === undefined) return null;
  if (quote === undefined && !/\{(?:\\r)?\\n/.test(content)) return null;
  const meant = content.replace(/\\([nrt"'\\])/g, (_, character: string) => ESCAPED[character] ?? character);
  const span = { start: 0, end: literal.length };
  return {
    code: 'unexpected-token',
    message: "this graph is written as a program's string",
    help: 'have the program print the text itself, without quotes and escapes',
    fix: replacement(span, meant, 'Write the text of the string'),
    ...span,
  };
}
