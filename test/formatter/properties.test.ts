import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { confirmSameContent } from '../../src/formatter/verify.js';
import { format, type FormatOptions, lint, parse } from '../../src/index.js';
import { read, snapshot } from '../support/graphs.js';
import { COMBINATIONS, COMMENTS, SPACES, spaced, styles, tabulated, tallLabels } from '../support/layouts.js';
import { programTokens, seeded, templateTokens } from '../support/programs.js';

const commented = spaced(programTokens, [...SPACES, ...COMMENTS]);
const templates = spaced(templateTokens, [...SPACES, ...COMMENTS], { isTight: true });

const comments = (text: string) =>
  parse(text).ast.comments.map((comment) => comment.text.split(/\s+/).join(' ').trim());
const pinned = (text: string) => text.match(/^#.*c\d+/gm) ?? [];
const placeholders = (text: string) => text.match(/\{\{(?:f| g {2}h )\}\}/g) ?? [];

function expectSound(text: string, style: FormatOptions) {
  const formatted = format(text, style);
  expect(snapshot(read(formatted))).toEqual(snapshot(read(text)));
  expect(comments(formatted)).toEqual(comments(text));
  expect(pinned(formatted)).toEqual(expect.arrayContaining(pinned(text)));
  expect(placeholders(formatted)).toEqual(placeholders(text));
  expect(format(formatted, style)).toBe(formatted);
}

describe.each(COMBINATIONS)('layout $layout, semicolons $semicolons, htmlLabels $htmlLabels', (options) => {
  const stylesHere = styles.map((style) => ({ ...style, ...options }));

  test.each([
    ['commented programs', commented],
    ['templates', templates],
    ['programs in columns', tabulated],
  ])('formatting %s keeps the graph and every comment, and is idempotent', (_name, texts) => {
    fc.assert(fc.property(texts, stylesHere, expectSound), seeded(25));
  });

  test('formatting a tall label keeps its parsed form, and is idempotent', () => {
    const property = fc.property(tallLabels, stylesHere, (label, style) => {
      const text = `digraph { subgraph s { a [label=<${label}>, color=red] } }`;
      const formatted = format(text, style);
      expect(() => confirmSameContent(text, formatted, style)).not.toThrow();
      expect(format(formatted, style)).toBe(formatted);
    });
    fc.assert(property, seeded(10));
  });
});

test('a suppression covers the same findings after formatting', () => {
  const texts = spaced(programTokens, ['\n', '// agdot-disable-next-line\n', '/* agdot-disable-next-line */']);
  const findings = (text: string) =>
    lint(text).flatMap(({ code, start, end }) => (code === 'duplicate-attribute' ? text.slice(start, end)[0] : []));
  const property = fc.property(texts, styles, (text, style) => {
    expect(findings(format(text, { ...style, quotes: 'preserve' }))).toEqual(findings(text));
  });
  fc.assert(property, seeded(60));
});
