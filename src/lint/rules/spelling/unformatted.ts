import { formatSource } from '../../../formatter/format.js';
import { replacement } from '../../../text/diagnostic.js';
import { lineEnd } from '../../../text/line-index.js';
import type { Rule } from '../../rule.js';

export const unformatted: Rule = {
  code: 'unformatted',
  level: 'off',
  summary: "A file that differs from the formatter's output",
  reason: "The file differs from the formatter's output. `--fix` formats it.",
  example: { wrong: 'digraph { a->b }', right: 'digraph {\n  a -> b;\n}' },
  listen: ({ source, decoded, options, report }) => ({
    file() {
      const formatted = formatSource(decoded, { ...options, ...options.format });
      if (formatted === source) return;
      let start = 0;
      while (source[start] === formatted[start]) start++;
      const fix = replacement({ start: 0, end: source.length }, formatted, 'Format the file', true);
      const message = 'the file is not formatted; this is the first difference';
      report({ message, help: 'run agdot fmt --write', fix, start, end: lineEnd(source, start) });
    },
  }),
};
