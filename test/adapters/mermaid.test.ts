// test/peers/ draws such output with Mermaid itself.
import { describe, expect, test } from 'vitest';
import { writeMermaid } from '../../src/adapters/index.js';
import { read, thrown } from '../support/graphs.js';
import { written } from './support.js';

const chart = (body: string) => written(writeMermaid, `digraph { ${body} }`);
const lines = (body: string) =>
  chart(body)
    .output.split('\n')
    .map((line) => line.trim());

test('a flowchart has the title, the direction and nested clusters', () => {
  const body =
    'rankdir=LR; subgraph cluster_a { label=A; x; subgraph cluster_b { label=""; y } } x -> z; label="a: \\"b\\""';
  expect(chart(body).output).toBe(String.raw`---
title: "a: \u0022b\u0022"
---
flowchart LR
  subgraph c1["A"]
    direction LR
    n1(["x"])
    subgraph c2["#160;"]
      direction LR
      n2(["y"])
    end
  end
  n3(["z"])
  n1 --> n3
  style c1 fill:none,stroke:#777777
  style c2 fill:none,stroke:#777777
`);
});

test.each([
  ['shape=box', 'n1["a"]'],
  ['shape=box, style=rounded', 'n1("a")'],
  ['shape=diamond', 'n1{"a"}'],
  ['shape=octagon', 'n1{{"a"}}'],
  ['shape=tab', 'n1["a"]'],
  ['shape=point', 'classDef s1 fill:#000000,stroke:#777777,color:#ffffff'],
  ['shape=plain', 'classDef s1 fill:none,stroke:none'],
  ['style=filled', 'classDef s1 fill:#d3d3d3,stroke:#777777,color:#000000'],
  ['style=filled, color=blue, fontcolor="#fff"', 'classDef s1 fill:#0000ff,stroke:#0000ff,color:#fff'],
  ['style=filled, color=black', 'classDef s1 fill:#000000,stroke:#777777,color:#ffffff'],
  ['style=filled, fillcolor=white, fontcolor=white', 'classDef s1 fill:#ffffff,stroke:#777777,color:#000000'],
  ['style=filled, fillcolor="#00000010"', 'classDef s1 fill:#00000010,stroke:#777777'],
  ['fontcolor=red', 'classDef s1 color:#ff0000'],
  ['shape=circle, peripheries=2', 'n1((("a")))'],
  ['xlabel="\\N|x", shape=record', 'n1["a<br>a#124;x"]'],
  ['xlabel=x, label=""', 'n1(["x"])'],
  ['shape=record, label=<{<b>x</b>|y\\|z}>', 'n1["x<br>y#124;z"]'],
  ['color="0.5 1 1", penwidth=.5', 'classDef s1 stroke:#00ffff,stroke-width:0.5px'],
  ['color=3, colorscheme=blues3', 'classDef s1 stroke:#3182bd'],
  ['color=none, style="bold,dotted"', 'classDef s1 stroke:transparent,stroke-width:2px,stroke-dasharray:2 3'],
  ['style=invis', 'classDef s1 fill:none,stroke:none,color:transparent'],
  ['label="\\N of \\G\\l2\\l"', 'n1(["a of#160;<br>2"])'],
  ['label="a\\n\\nb"', 'n1(["a<br>#160;<br>b"])'],
  ['label="&lt;&#65;&#x42;&no;"', 'n1(["#lt;#65;#66;#38;#110;#111;#59;"])'],
  ['shape=record, label="<p> x | { y\\|z | }"', 'n1["x<br>y#124;z"]'],
  ['label=<<table><tr><td>\\N</td><td><b>b</b></td></tr><tr><td>c</td></tr></table>>', 'n1(["a #124; b<br>c"])'],
])('a node with %s has the line %s', (attributes, line) => expect(lines(`a [${attributes}]`)).toContain(line));

test.each([
  ['dir=none', 'n1 --- n2'],
  ['arrowhead=none, style=bold', 'n1 === n2'],
  ['dir=both', 'n1 <--> n2'],
  ['dir=back', 'n2 --> n1'],
  ['arrowhead=odot', 'n1 --o n2'],
  ['arrowhead=tee, style=dotted', 'n1 -.-x n2'],
  ['style=bold', 'n1 ==> n2'],
  ['headlabel=h, xlabel=x, label=l, taillabel=t', 'n1 -->|"t<br>l<br>x<br>h"| n2'],
  ['headlabel=h, taillabel=t, dir=back', 'n2 -->|"h<br>t"| n1'],
  ['style=invis, label=x', 'n1 ~~~ n2'],
  ['label="\\E"', 'n1 -->|"a-#62;b"| n2'],
  ['style=dashed, color="red:blue"', 'linkStyle 0 stroke:#ff0000,stroke-dasharray:6 4'],
])('an edge with %s has the line %s', (attributes, line) => expect(lines(`a -> b [${attributes}]`)).toContain(line));

test('an undirected edge has no arrow', () => expect(writeMermaid(read('graph { a -- b }'))).toContain('n1 --- n2'));

test("a node's loops share one link, and the later links keep their styles", () => {
  const body = 'a -> a [label=x]; a -> a [style=invis]; a -> a [label=y]; a -> b [color=red]';
  expect(lines(body).slice(3, -1)).toEqual(['n1 -->|"x<br>y"| n1', 'n1 --> n2', 'linkStyle 1 stroke:#ff0000']);
});

test.each([
  'node [fontcolor=black, color=black]; edge [fontcolor=black, color=grey10]',
  'bgcolor=black; node [fontcolor=white, color=white]; edge [fontcolor=white, color=white]',
])("the theme's colours take the place of %s", (defaults) => {
  expect(chart(`${defaults}; a -> b [label=x]`).output).not.toMatch(/classDef|linkStyle/);
});

test("text without a fill of its own can be read on its cluster's", () => {
  expect(lines('subgraph cluster { bgcolor=black; a [shape=plain] }')).toContain(
    'classDef s1 fill:none,stroke:none,color:#ffffff',
  );
});

test('a table keeps a border', () => {
  expect(chart('a [shape=plain, label=<<table><tr><td>a</td></tr></table>>]').output).not.toContain('stroke:none');
});

test('a cluster has its background', () => {
  expect(lines('subgraph cluster { bgcolor=red; a }')).toContain('style c1 fill:#ff0000,stroke:#777777,color:#000000');
});

test.each([
  ['compound=true', 'n2 --> c1'],
  ['compound=false', 'n2 --> n1'],
])('with %s, lhead gives %s', (setting, line) => {
  expect(lines(`subgraph cluster { b } a -> b [lhead=cluster]; ${setting}`)).toContain(line);
});

test.each([
  ['end', 'end'],
  ['snake_case (1.5)', 'snake_case (1.5)'],
  ['\\"<b>]', '#34;#60;b#62;#93;'],
  ['_a_ *b*', '#95;a#95; #42;b#42;'],
  ['1. a', '1#46; a'],
  ['direction LR', 'direction#32;LR'],
  ['%% fa:fa-x', '#37;#37; fa#58;fa-x'],
])('the name %s is spelled %s', (name, spelled) => expect(lines(`"${name}"`)).toContain(`n1(["${spelled}"])`));

test('no text of a colour or a width gets into the styles', () => {
  expect(chart('a [color="x,fill:url(y)", penwidth="1,fill:red", fontcolor=". . ."]').output).not.toContain('classDef');
});

describe('the warning', () => {
  test('is left out where all is written', () => {
    expect(chart('rankdir=LR; a [shape=box, color=red]; a -> b [label=x, style=dashed]').warnings).toEqual([]);
  });

  test.each([
    'strict digraph g { a [label=b]; a:n -> b [key=k]; { a } }',
    'digraph { bgcolor=white; nodesep=1; a [fontname=Arial, tooltip=x, owner=me, width=2] }',
    'digraph { a [label=<a<br/>b>]; b [shape=record, label="{x}"]; c [shape=star, style=invis]; d [shape=none2] }',
  ])('is left out for %s, whose losses do not show', (dot) => expect(written(writeMermaid, dot).warnings).toEqual([]));

  test.each([
    ['{ rank=same; a; b }', 'the ranks of nodes'],
    ['layout=circo', "the layout of 'circo'"],
    ['subgraph cluster_a { a } subgraph cluster_b { a }', 'that a node is in two clusters'],
    [
      'a [shape=record, label="<p>x|y"]; a:p -> b',
      'the cells of records and tables (their text is kept); the field at which an edge ends',
    ],
    ['a [label=<<b>a</b>>]', 'the formatting of HTML labels'],
    ['a [image="a.png", peripheries=2]', 'images; double borders'],
    ['a [xlabel=x]', 'a label beside a node (it joins the label inside)'],
    ['a -> b [headlabel=x]', "a label at an edge's end (it joins the label in the middle)"],
    ['a -> b [color="red:blue"]', 'all but the first of a list of colours'],
    ['a -> a -> a', "a node's several loops (one is drawn, with all their labels)"],
    ['bgcolor=red', 'the colour of the background'],
    ['a [shape=star, style=wedged]', "the style 'wedged'; the shape 'star' (the nearest is written)"],
    ['a -> b [dir=both, arrowtail=dot]', 'the different arrows at the ends of an edge (the nearest is written)'],
  ])('for { %s } names %s', (body, loss) => expect(chart(body).warnings).toEqual([`mermaid cannot hold ${loss}`]));

  test('is an error with strict', () => {
    const error = thrown(() => writeMermaid(read('graph { bgcolor=red }'), { strict: true }));
    expect(error.message).toContain('the colour of the background');
  });

  test('says that a chart is larger than Mermaid draws', () => {
    expect(chart('a -> b;'.repeat(501)).warnings).toEqual([expect.stringContaining('at most 500 edges')]);
  });
});
