import { expect, test, vi } from 'vitest';
import { streamDot } from '../../../../src/writer/write.js';
import { renderDiagnostic } from '../../../../src/text/code-frame.js';
import { lint } from '../../../../src/index.js';
import { findings, whole } from '../../../support/rules.js';

vi.mock('../../../../src/writer/write.js', { spy: true });

test('is quiet on a graph that survives', () => {
  expect(findings('round-trip', 'a [label=""]; node [x=1]; subgraph s { b -> a [key=k] }')).toEqual([]);
});

test('fires, and says what differs, if the writer loses something', () => {
  vi.mocked(streamDot).mockImplementationOnce((_graph, emit) => emit('digraph { a }'));
  const text = whole('a [label=""]');
  const [finding] = findings('round-trip', text);
  expect(renderDiagnostic(finding, text)).toMatchSnapshot();
});

test('fires if the canonical text is too long to read', () => {
  const text = 'graph { a, b, c, d [label="the same on each"] }';
  expect(lint(text, { rules: { 'round-trip': 'error' }, maxInputBytes: text.length })).toMatchObject([
    { code: 'round-trip', message: expect.stringContaining('maxInputBytes') },
  ]);
});
