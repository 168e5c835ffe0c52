// agdot reads some text that Graphviz refuses, so its own reader cannot vouch for what it writes.
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatSource } from '../../src/formatter/format.js';
import { DotError, format, type FormatOptions, lint, readDot } from '../../src/index.js';
import { applySafeFixes } from '../../src/lint/fixes.js';
import { decodeDot, encodeLike } from '../../src/syntax/source.js';
import { canon } from '../support/graphs.js';
import { COMMENTS, SPACES, spaced, styles } from '../support/layouts.js';
import { programTokens, seeded, templateTokens } from '../support/programs.js';

const MARK = '\ufeff';

/** Rewrites a text by way of its bytes, as the commands do. */
function rewritten(text: string, rewrite: (source: ReturnType<typeof decodeDot>) => string) {
  const source = decodeDot(Buffer.from(text), {});
  return Buffer.from(encodeLike(source, rewrite(source))).toString();
}

const fmt = (text: string, style: FormatOptions = {}) => rewritten(text, (source) => formatSource(source, style));
const fix = (text: string, level: 'off' | 'error') =>
  rewritten(text, (source) => applySafeFixes(source, { rules: { unformatted: level } }));

/** The writer refuses some parallel edges in a strict graph, and then the text stays as it is. */
function canonOrSame(text: string) {
  try {
    return canon(text);
  } catch (error) {
    if (error instanceof DotError && error.message.includes('the strict graph has a second edge')) return text;
    throw error;
  }
}

describe.each([
  [`${MARK} graph{}`, `${MARK} graph {}\n`],
  [`${MARK}\t\tgraph{}`, `${MARK} graph {}\n`],
  [`${MARK}\r\n\r\ngraph{}`, `${MARK}\r\ngraph {}\r\n`],
  [`${MARK}\n// c\ngraph{}`, `${MARK}// c\ngraph {}\n`],
])('the mark of %j stays apart from the graph', (text, expected) => {
  test('in a string', () => expect(format(text)).toBe(expected));
  test('in a file', () => expect(fmt(text)).toBe(expected));
  test('under lint --fix', () => expect(fix(text, 'error')).toBe(expected));
});

test('the blank after a mark does not count as unformatted', () => {
  expect(lint(Buffer.from(`${MARK} graph {}\n`), { rules: { unformatted: 'error' } })).toEqual([]);
});

test('canon quotes the name that is a mark in Latin-1', () => {
  expect(canon('graph { charset=latin1; "ï»¿" }')).toContain('"ï»¿"');
});

describe.each(['x', 'é', '😀', 'a b'])('a name of 17,000 times %j', (unit) => {
  const value = unit.repeat(17000);
  const written = canon(`graph { "${value}" }`);

  test('is written in runs that Graphviz 2.42 can read', () => {
    expect(Math.max(...written.split('"').map((run) => Buffer.byteLength(run)))).toBeLessThanOrEqual(16381);
  });

  test('reads back whole', () => {
    expect([...readDot(Buffer.from(written))[0].nodes()][0].name).toBe(value);
  });
});

test('what Graphviz reads before fmt, canon or lint --fix, it still reads afterwards', async () => {
  const tokens = fc.oneof(programTokens, templateTokens);
  const fillers = [...SPACES, ...COMMENTS, '// agdot-disable-next-line\n'];
  const texts = fc
    .tuple(
      fc.constantFrom('', MARK, `${MARK} `, `${MARK}\n`, `${MARK} ${MARK}\t`),
      fc.oneof(spaced(tokens, fillers), spaced(tokens, fillers, { isTight: true })),
      fc.constantFrom('', '', MARK, '@end', '"open', '/* open'),
    )
    .map((parts) => parts.join(''));
  let viz = await instance();
  const reads = async (dot: string) => {
    // Graphviz looks for the engine only once it has read a graph, so asking for none spares a layout.
    const { errors } = viz.render(dot, { engine: 'none' });
    const isRead = errors.some(({ message }) => message.includes('Layout type: "none" not recognized'));
    // A refusal can leave the lexer in the middle of the text.
    if (!isRead) viz = await instance();
    return isRead;
  };
  const property = fc.asyncProperty(texts, styles, async (text, style) => {
    fc.pre(await reads(text));
    for (const result of new Set([fmt(text, style), canonOrSame(text), fix(text, 'off'), fix(text, 'error')])) {
      expect(await reads(result), result).toBe(true);
    }
  });
  await fc.assert(property, seeded(60));
});
