import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { labelContextOf, labelOf } from '../../src/graph/labels.js';
import { allSubgraphs } from '../../src/graph/subgraphs.js';
import { readGraph } from '../../src/index.js';
import { HTML_ENTITIES } from '../../src/vocabulary/html.js';
import { drawnLines } from '../../src/vocabulary/labels/drawn-text.js';

interface Drawn {
  _ldraw_?: { text?: string }[];
}

async function textsOfGraphviz(source: string) {
  const { objects = [], edges = [] } = (await instance()).renderJSON(source) as Record<string, Drawn[]>;
  const operations = [...objects, ...edges].flatMap((object) => object._ldraw_ ?? []);
  // This output doubles each backslash that is drawn.
  return operations.flatMap(({ text }) => text?.replaceAll('\\\\', '\\') ?? []);
}

// Graphviz decodes &apos; and &thetasym; only in HTML labels.
const entities = [...HTML_ENTITIES.keys()].filter((name) => !/^(apos|thetasym)$/.test(name)).map((name) => `&${name};`);

test.each([
  ['a name', String.raw`"x\ny"`],
  ['line ends', String.raw`a [label="one\ltwo\rthree\n"]`],
  ['entities', 'a [label="R&amp;D &#65; &#x42; &no; &amp;amp; &#10;z"]'],
  ['every named entity', `a [label="${entities.join('')}"]`],
  ["a node's escapes", String.raw`a [label="\N of \G \q \\N"]`],
  ["an edge's escapes", String.raw`a -> b [label="\E: \T, \H"]`],
  ["a cluster's name", String.raw`subgraph cluster_x { label="\G!"; a }`],
  ['a record', String.raw`a [shape=record, label="<p> x | { y\|z | \N &lt; }"]`],
  ["a record's name", '"a|b" [shape=record]'],
  ['a table', 'a [label=<<table><tr><td>\\N</td><td><b>&pi;</b></td></tr><tr><td>c<br/>d</td></tr></table>>]'],
  ['blanks and backslashes in HTML', 'a [label=<x\ny\tz <!-- c -->C:\\\\New>]'],
])('%s: the lines are those that Graphviz draws', async (_, body) => {
  const source = `digraph g { ${body} }`;
  const graph = readGraph(source);
  const objects = [...allSubgraphs(graph), ...graph.nodes(), ...graph.edges()];
  const lines = objects.flatMap((object) => drawnLines(labelOf(object), labelContextOf(object)));
  expect(lines).toEqual(await textsOfGraphviz(source));
});

test('a number that is no character stays as it is written', () => {
  expect(drawnLines('&#1114112;', { names: {} })).toEqual(['&#1114112;']);
});
