import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { confirmSameContent } from '../../src/formatter/verify.js';
import { format, lint } from '../../src/index.js';
import { applySafeFixes } from '../../src/lint/fixes.js';
import { applyEdits } from '../../src/source/text-edits.js';
import { decodeDot } from '../../src/syntax/source.js';
import { COMMENTS, SPACES, spaced, styles } from '../support/layouts.js';
import { programTokens, seeded, templateTokens } from '../support/programs.js';

const OFF = '// agdot-disable-next-line\n';

const marked = (text: string) =>
  lint(text, { rules: { 'unknown-attribute': 'warning' } }).map(({ start, end }) => text.slice(start, end));

describe.each([
  ['a whole subgraph', `digraph {\n${OFF}subgraph s { a [colour=red] }\nb [seen=1] }`],
  ['a whole graph', `${OFF}digraph { a [colour=red] }\ndigraph { b [seen=1] }`],
  ['the statements of a line', `digraph {\n${OFF}a [x1=1]; /* and */ b [x2=1]\nc [seen=1] }`],
  ['the attributes of a line', `digraph { a [\n${OFF}x1=1, x2=1,\nseen=1] }`],
  ['the statement after a blank line', `digraph { ${OFF}\na [x1=1]\nb [seen=1] }`],
  ['the rest of its statement', `digraph { a ->\n${OFF}b:nowhere -> c [x1=1]\nd [seen=1] }`],
  ['nothing past the end of its subgraph', `digraph { { a\n${OFF}}\nb [seen=1] }`],
])('a suppression covers %s', (_name, text) => {
  test('as written', () => expect(marked(text)).toEqual(['seen']));
  test('once formatted', () => expect(marked(format(text, { width: 12 }))).toEqual(['seen']));
});

test('a suppression covers the text that Graphviz ignores after a graph', () => {
  expect(lint(`digraph {}\n${OFF}@enduml`)).toEqual([]);
});

test('lint gives the same findings before and after fmt', () => {
  const suppressions = [OFF, '\n# agdot-disable-next-line unknown-attribute\n', '/* agdot-disable-next-line */'];
  const tokens = fc.oneof(programTokens, templateTokens);
  const texts = fc.oneof(spaced(tokens, [...SPACES, ...suppressions]), spaced(tokens, [...COMMENTS, ...suppressions]));
  const findings = (text: string) => lint(text).map(({ code, message }) => `${code}: ${message}`);
  const property = fc.property(texts, styles, (text, style) => {
    const formatted = format(text, style);
    expect(findings(formatted)).toEqual(findings(text));
    expect(format(formatted, style)).toBe(formatted);
  });
  fc.assert(property, seeded(150));
});

describe('a fix', () => {
  const before = `strict graph {\n  a -- b\n  // agdot-ignore\n  a -- b\n  c\n}`;
  const fixed = () => applySafeFixes(decodeDot(before, {}), { rules: { leftover: 'warning' } });

  test('removes the directives of the statement that it removes', () => {
    expect(fixed()).toBe('strict graph {\n  a -- b\n  c\n}');
  });

  test('passes the check before a rewrite without them', () => {
    expect(() => confirmSameContent(before, fixed(), {}, 'as-read')).not.toThrow();
  });

  test('moves the directives of the statement that it moves', () => {
    const text = 'graph {\n  a\n  // agdot-disable-next-line invalid-value\n  node [shape=boks]\n  }';
    const [{ fix }] = lint(text);
    expect(applyEdits(text, fix.edits)).toBe(
      'graph {\n  // agdot-disable-next-line invalid-value\n  node [shape=boks]\n  a\n  }',
    );
  });
});
