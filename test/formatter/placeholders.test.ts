import { expect, test } from 'vitest';
import { format } from '../../src/index.js';

const graph = (body: string) => `digraph {\n  ${body}\n}\n`;

test.each([
  '{{body}}',
  '{{body}};',
  '{{{ raw }}}',
  '{{ a }} -> b;',
  'a -> {{  b  }} [color=red];',
  '{{ printf "}}" x=1 }}',
  '{{\n      body\n}}',
  'node_{{id}} -> b;',
  '{{a}}_x -> {{b}}{{c}}',
  'a -> b {{ attributes }};',
  '{{if x}} a -> b {{end}}',
  'subgraph cluster_{{id}} { a; }',
  '{ rank=same; n{{i}} }',
])('%j is left as written', (body) => {
  expect(format(graph(body))).toBe(graph(body));
  expect(format(graph(body), { layout: 'preserve' })).toBe(graph(body));
});

test.each(['reflow', 'preserve'] as const)("a graph's whole body may be a placeholder under %s", (layout) => {
  expect(format('DIGRAPH G {{body}}', { layout })).toBe('digraph G {{body}}\n');
});

test('the text around a placeholder is formatted', () => {
  expect(format('digraph{a;{{ b }}->c[x=1];d}')).toBe(graph('a;\n  {{ b }} -> c [x=1];\n  d;'));
});

test.each([
  ['{ {a} }', '{ { a; } }'],
  ['{{a}->{b}}', '{ { a } -> { b }; }'],
])('%j is no placeholder', (body, formatted) => expect(format(graph(body))).toBe(graph(formatted)));
