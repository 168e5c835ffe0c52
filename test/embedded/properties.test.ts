import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatDocument } from '../../src/embedded/format-blocks.js';
import { fixDocument, lintDocument } from '../../src/embedded/lint-blocks.js';
import { confirmSameBlocks } from '../../src/embedded/verify-blocks.js';
import { type Diagnostic, lint } from '../../src/index.js';
import { applyEdits } from '../../src/source/text-edits.js';
import { spaced, styles } from '../support/layouts.js';
import { programTokens, seeded } from '../support/programs.js';
import { read, wrap, type Wrapper, WRAPPERS } from './wrappers.js';

const MISTAKES = ['z [colour=red]', 'z [fontsize="12pt"]', 'z [label=two words]', 'z -> ;'];

const bodies = programTokens
  .filter((tokens) => !tokens.includes('--'))
  .map((tokens) => tokens.slice(tokens.indexOf('{') + 1, -1));

/** Generated graphs over several lines, each with a mistake. The statements start at the margin. */
const graphs = (mistakes: string[]) =>
  fc
    .tuple(spaced(bodies, ['\n', '\n\n', '\n\t', '// N\n', '\n# N\n']), fc.constantFrom(...mistakes))
    .map(([body, mistake]) => `digraph G {\ny;${body.replace(/[ \t]+$/gm, '')}\n${mistake}\n}\n`);

const newlines = fc.constantFrom('\n', '\r\n', '\r');

/** Where a finding of the bare graph must be, worked out from lines and columns alone. */
function placed({ before, prefix, isHeadless }: Wrapper, { code, message, line, column }: Diagnostic) {
  const linesBefore = before.split('\n').length - 1 - (isHeadless ? 1 : 0);
  return { code, message, line: line + linesBefore, column: column + prefix.length };
}

describe.each(WRAPPERS)('in $name', (wrapper) => {
  const { name } = wrapper;

  test("the findings are the bare graph's at the mapped places, and so are the fixes", () =>
    fc.assert(
      fc.asyncProperty(graphs(MISTAKES), newlines, async (dot, newline) => {
        const document = await read(name, wrap(wrapper, dot, newline));
        expect(document.blocks.map((block) => block.dot)).toEqual([dot]);
        const [bare, found] = [lint(dot), lintDocument(document, {})];
        expect(found).toMatchObject(bare.map((finding) => placed(wrapper, finding)));
        for (const [i, { fix }] of found.entries()) {
          if (!fix) continue;
          const [block] = document.withText(applyEdits(document.text, fix.edits)).blocks;
          const words = (text: string) => text.split(/\s+/);
          expect(words(block.dot)).toEqual(words(applyEdits(dot, bare[i].fix.edits)));
        }
      }),
      seeded(12),
    ));

  test('fixing and formatting keep the document and the graph, and formatting settles', () =>
    fc.assert(
      fc.asyncProperty(graphs(['z [fontsize="12pt"]']), newlines, styles, async (dot, newline, style) => {
        const document = await read(name, wrap(wrapper, dot, newline));
        const fixed = fixDocument(document, {}, 'safe');
        expect(fixed).not.toContain('12pt');
        confirmSameBlocks(document, fixed, {}, 'as-read');

        const formatted = formatDocument(document, style);
        confirmSameBlocks(document, formatted, style);
        expect(formatted.split(newline).join('')).not.toMatch(/[\r\n]/);
        expect(formatDocument(document.withText(formatted), style)).toBe(formatted);
      }),
      seeded(12),
    ));

  test('each offset of the DOT leads to the document and back', async () => {
    const dot = 'digraph G {\na -> b\n\n\n  c\n}\n';
    const { text, blocks } = await read(name, wrap(wrapper, dot, '\r\n'));
    const [block] = blocks;
    for (let offset = block.header.length; offset < dot.length - block.footer.length; offset++) {
      expect(text[block.toDocument(offset)].replace('\r', '\n')).toBe(dot[offset]);
      expect(block.toDot(block.toDocument(offset))).toBe(offset);
    }
  });

  test('formatted lines get the prefix of the host', async () => {
    const document = await read(name, wrap(wrapper, 'digraph G {\na->b; c\n\nd\n}\n'));
    const body = wrapper.isHeadless ? 'a -> b;\nc;\n\nd;' : '  a -> b;\n  c;\n\n  d;';
    expect(formatDocument(document, {})).toBe(wrap(wrapper, `digraph G {\n${body}\n}\n`));
  });
});
