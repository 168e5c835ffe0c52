import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test, vi } from 'vitest';
import { type CsvReadOptions, detectFormat, readCsv, writeCsv, writeCsvTables } from '../../src/adapters/index.js';
import * as ag from '../../src/index.js';
import { read, thrown } from '../support/graphs.js';
import { seeded } from '../support/programs.js';
import { written } from './support.js';

function readWith(input: string | Uint8Array, options: CsvReadOptions = {}) {
  const warnings: string[] = [];
  const [graph] = readCsv(input, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return { dot: ag.writeDot(graph), warnings };
}
const as = (dot: string, warnings: unknown[] = []) => ({ dot: ag.writeDot(read(dot)), warnings });
const saying = (text: string) => [expect.stringContaining(text)];
const faultOf = (input: string, options?: CsvReadOptions) => thrown(() => readCsv(input, options)).diagnostics[0];

describe('reading', () => {
  test.each([
    ['commas', 'source,target,weight\na,b,0.5\n'],
    ['semicolons and a decimal comma', 'From;To;Weight\r\na;b;0,5\r\n'],
    ['tabs', 'SOURCE\tTARGET\tWEIGHT\na\tb\t0,5'],
    ['bars', 'src|dst|weight\na|b|0.5\n'],
    ['spaces', 'from to weight\na   b 0.5\n'],
    ['spaces after the commas', 'source, target, weight\na, "b", 0.5\n'],
    ['a quoted decimal comma', '"source","target","weight"\r\n"a","b","0,5"\r\n'],
    ['lone carriage returns', 'source,target,weight\ra,b,0.5\r'],
    ['mixed line ends', 'source,target,weight\r\r\na,b,0.5\n'],
    ['titles and empty rows', 'Flights from A to B;;\nExported;2024\n;;\n\nsource;target;weight\n;;\na;b;0,5\n \n'],
    ["Excel's line for the separator", 'sep=:\nsource:target:weight\na:b:0.5\n'],
    ['empty columns', ',source,target,weight,\n,a,b,0.5,,\n'],
    ['the ends in another order', 'weight,target,source\n0.5,b,a\n'],
    ["pandas's index", ',source,target,weight\n0,a,b,0.5\n'],
    ["R's row numbers", '"from" "to" "weight"\n"1" "a" "b" 0.5\n'],
    ["SNAP's comments", '# Nodes: 2, Edges: 1\n# FromNodeId\tToNodeId\tWeight\na\tb\t0.5\n# the end\n'],
    ["Neo4j's header", ':START_ID(P),weight:float,:END_ID(P)\na,0.5,b\n'],
    ["Gephi's type", 'Source,Target,Type,Weight\na,b,Directed,0.5\n'],
    ['no header', 'a;b;0,5\n'],
    ['no header, under a comment', '% asym\na b 0.5\n'],
    ['numbered names', 'node_1,node_2,weight\na,b,0.5\n'],
    ['UTF-16', Buffer.from('\ufeffsource\ttarget\tweight\r\na\tb\t0.5\r\n', 'utf16le')],
  ])('takes a table with %s', (_, input) => expect(readWith(input)).toEqual(as('digraph { a -> b [weight=0.5] }')));

  test.each([
    ['source,target,type\na,b,Undirected', 'graph { a -- b }'],
    ['# Undirected graph: x\n1\t2', 'graph { 1 -- 2 }'],
    ['source,target,type\na,b,Undirected\nb,c,Directed', 'digraph { a -> b [dir=none]; b -> c }'],
    ['source,target,type\na,b,calls', 'digraph { a -> b [type=calls] }'],
    ['source,target,key,x,x,\na,b,k,1,2,3', 'digraph { a -> b [key=k, x=1, x_5=2, column6=3] }'],
    ['a,b,NA\nb,c,1\nc,d,2', 'digraph { a -> b [weight=NA]; b -> c [weight=1]; c -> d [weight=2] }'],
    ['0,1\na,b', 'digraph { a -> b }'],
    ['source,target,type\n', 'graph {}'],
    ['#a,#b\n#b,#c', 'digraph { "#a" -> "#b" -> "#c" }'],
    ['a,b,likes\nb,c,', 'digraph { a -> b [label=likes]; b -> c }'],
    ['source\ttarget\n"Al" Y\tb\nb\tc', String.raw`digraph { "\"Al\" Y" -> b -> c }`],
    ["source,target\n'Tis,'=1", `digraph { "'Tis" -> "=1" }`],
    ['source,target,start,end\na,b,1,2', 'digraph { a -> b [start=1, end=2] }'],
  ])('%j is %s', (input, dot) => expect(readWith(input)).toEqual(as(dot)));

  test.each([
    ['who,what,whom\na,x,b', { sourceColumn: 'WHO', targetColumn: 3 }, 'digraph { a -> b [what=x] }'],
    ['child,parent\na,b', { sourceColumn: 'parent' }, 'digraph { b -> a }'],
    ['who,to,x\na,b,', { sourceColumn: 'who' }, 'digraph { a -> b }'],
    ['p,q\na,b', { header: true }, 'digraph { a -> b }'],
    ['from,to\na,b', { header: false }, 'digraph { from -> to; a -> b }'],
    ['a:b', { separator: ':', undirected: true }, 'graph { a -- b }'],
    ['a,b,"1,234"', { decimal: '.' }, 'digraph { a -> b [weight=1234] }'],
  ] as const)('%j with %j is %s', (input, options, dot) => expect(readWith(input, options)).toEqual(as(dot)));

  test.each([
    ['\t', ['1.234,5', '1.234'], ['1234.5', '1234']],
    ['\t', ['1,234', '1,234.5'], ['1234', '1234.5']],
    ['\t', ['1 234', '1.234', 'n/a'], ['1234', '1.234', 'n/a']],
    [';', ['1,234', '-2'], ['1.234', '-2']],
  ])('with %j between cells, the weights %j are %j', (separator, cells, weights) => {
    const text = ['from,to,weight'.split(','), ...cells.map((cell) => ['a', 'b', cell])].map((row) =>
      row.join(separator),
    );
    expect([...readCsv(text.join('\n'))[0].edges()].map((edge) => edge.get('weight'))).toEqual(weights);
  });

  test.each([
    ['from,to\na,\nb,a', 'digraph { a; b -> a }', 'one end'],
    ['from,to,x\n,,1\na,b,', 'digraph { a -> b }', 'the rows without ends'],
    ['x,y\nfrom,to\na,b', 'digraph { a -> b }', 'what stands above the table'],
    ['From,To\na,b\nFrom,To\n', 'digraph { a -> b }', 'repeat the header'],
    ['a,b\nc,d', 'digraph { a -> b; c -> d }', 'may be a header'],
  ])('%j is %s, with a warning', (input, dot, warning) => expect(readWith(input)).toEqual(as(dot, saying(warning))));

  test.each([
    ['T\n\nsource,target,from,to\n', 3, "ambiguous: 'source' (column 1) and 'target' (column 2), or 'from'"],
    ['source,source,target\n', 1, 'the ends are ambiguous'],
    ['city,twin,km\nA,B,3', 1, "there are 'city', 'twin' and 'km'"],
    ['team_id,user_id\na,b', 1, 'the ends are ambiguous'],
    ['parent,child\na,b', 1, 'the ends are ambiguous'],
    [',a,b\na,0,1\nb,1,0', 1, 'the ends are ambiguous'],
    ['p,q,r\na,b,c', 1, 'may be a header or an edge'],
    ['a,likes,b\nb,likes,c', 1, 'come again in column 3'],
    ['0,1,0,0,1\n'.repeat(5), 1, 'matrix'],
    ['a\nb\n', 1, 'one column'],
    ['from,to,weight\na,b,1\na,b,"1,234"', 3, 'it is 1.234 or 1234'],
    ['from,to\n"a\nb",c\na,b,c', 4, 'this row has 3 cells'],
    ['from,to\na,b\n"a,b\nc,d', 3, 'never closed'],
    ['from,to\n"a" x,b\n"c",d', 2, 'goes on after its quote'],
    ['source,target,agdot:2\n', 1, 'version 2'],
  ])('%j is refused at line %i', (input, line, message) => {
    expect(faultOf(input)).toMatchObject({ line, message: expect.stringContaining(message) });
  });

  test.each([
    [{ sourceColumn: 'x', targetColumn: 'b' }, "there is no column 'x'"],
    [{ sourceColumn: 'a' }, 'the other end is ambiguous'],
    [{ sourceColumn: 'a', targetColumn: 1 }, 'the same column'],
  ])('the columns %j are refused', (options, message) =>
    expect(faultOf('a,b,c\n', options).message).toContain(message),
  );

  test.each([{ separator: '"' }, { decimal: ';' }])('the option %j is refused', (options) => {
    expect(() => readCsv('a,b', options as CsvReadOptions)).toThrow(RangeError);
  });

  test.each(['', '\n,,\n', '# nothing\n'])('%j holds no graph', (input) => expect(readCsv(input)).toEqual([]));

  test.each([
    ['maxNodes', 2],
    ['maxEdges', 1],
    ['maxObjects', 5],
  ])('stops at the row that passes %s', (name, limit) => {
    expect(faultOf('from,to\na,b\nb,c\n', { [name]: limit })).toMatchObject({ code: 'limit-exceeded', line: 3 });
  });

  test('reports its progress', () => {
    const onProgress = vi.fn();
    readCsv('1,1\n'.repeat(10_000), { onProgress });
    expect(onProgress).toHaveBeenCalledWith(39_999, 40_000);
  });
});

describe('a table of nodes', () => {
  test.each([
    ['Id;Label\n1;One\n2;\n3;', {}],
    ['People\n\nlabel,Node ID\nOne,1\n,2\n,3', {}],
    ['personId:ID(P),label\n1,One\n2\n3', {}],
    ['label,code\nOne,1\n,2\n,3', { idColumn: 'code' }],
  ])('%j gives attributes and isolated nodes', (nodes, options) => {
    expect(readWith('1,2', { nodes, ...options }).dot).toBe(as('digraph { 1 [label=One]; 2; 3; 1 -> 2 }').dot);
  });

  test('has its names shown by a translation', () => {
    expect(readWith('1,1', { nodes: 'id,name\n1,One', translate: true }).dot).toContain('label=One');
  });

  test('has its own name on its errors', () => {
    expect(faultOf('1,2', { nodes: 'id,x\n1,\n2,3,4', nodesFile: 'n.csv' })).toMatchObject({ file: 'n.csv', line: 3 });
  });

  test('shares the warnings with the edges, each under its own name', () => {
    const onWarning = vi.fn();
    readCsv('1,2', { file: 'e.csv', nodes: 'id,x\n1,\n1,\n,3', nodesFile: 'n.csv', onWarning });
    expect(onWarning.mock.calls.map(([{ file, line }]) => `${file}:${line}`)).toEqual([
      'n.csv:3',
      'e.csv:1',
      'n.csv:4',
    ]);
  });
});

describe('writing', () => {
  test.each([
    [
      'digraph { edge [color=red]; a -> "b,c"; a -> a [label="x;y"] }',
      'source,target,color,label\na,"b,c",red,\na,a,red,"x;y"\n',
    ],
    ['digraph { source -> target }', 'source,target,agdot:1\nsource,target,\n'],
    ['graph { a -- b [key=k] }', 'source,target,type,key\na,b,undirected,k\n'],
    ['digraph { "=a" -> "@b" [weight=-1] }', "source,target,weight\n'=a,'@b,-1\n"],
    ['digraph { a -> b [target=_top] }', "source,target,'target,agdot:1\na,b,_top,\n"],
    ['digraph { a -> b [color="rgb(1 2 3)"] }', 'source,target,color,agdot:1\na,b,rgb(1 2 3),\n'],
  ])('%s is %j', (dot, output) => expect(written(writeCsv, dot)).toEqual({ output, warnings: [] }));

  test.each([
    ['digraph { a; b [color=red]; b -> b }', "1 isolated node; the node attribute 'color' (a table of nodes would)"],
    ['digraph { a; b -> a }', 'the order of nodes (a table of nodes would)'],
    [
      'strict graph g { label=x; {} }',
      "that the graph is strict; the graph's name; 1 subgraph; the graph attribute 'label'",
    ],
    ['digraph { <a> -> b [label=<x>] }', "that a node's name is HTML or missing; that a value is HTML"],
  ])('%s has a loss', (dot, loss) => expect(written(writeCsv, dot).warnings).toEqual([`csv cannot hold ${loss}`]));

  test('loses no node with a table of them', () => {
    expect(written(writeCsvTables, 'digraph { a [label=""]; b }')).toEqual({
      output: { edges: 'source,target\n', nodes: "id,label,agdot:1\na,',\nb,,\n" },
      warnings: [],
    });
  });

  test('refuses a NUL', () => {
    const graph = ag.createGraph();
    graph.addEdge('\0', 'a');
    expect(thrown(() => writeCsv(graph)).message).toContain('NUL');
  });

  const PIECES = [
    ...'=+-@\'",;|\t\r\n #%1.\\\ufeff＝a',
    ...'0,5 1.234 source target from to type key id name Label weight color rgb(1,2,3) width 60 undirected agdot:1 sep='.split(
      ' ',
    ),
  ];
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 3, size: 'xsmall' }).map((pieces) => pieces.join(''));
  const values = fc.array(fc.tuple(texts, texts), { maxLength: 2 });
  const graphs = fc
    .tuple(fc.boolean(), fc.array(fc.tuple(texts, texts, values, values), { minLength: 1, maxLength: 3 }))
    .map(([directed, edges]) => {
      const graph = ag.agopen(null, { directed });
      for (const [tail, head, ofEdge, ofNode] of edges) {
        const edge = graph.addEdge(tail, head);
        for (const [name, value] of ofEdge) if (name !== 'key' && value !== '') edge.set(name, value);
        for (const [name, value] of ofNode) if (value !== '') edge.tail.set(name, value);
      }
      return graph;
    });
  const separators = fc.constantFrom(',', ';', '\t');

  test('gives cells that read back as they were, even to a translation', () => {
    fc.assert(
      fc.property(graphs, separators, (graph, separator) => {
        const { edges, nodes } = writeCsvTables(graph, { separator, strict: true });
        const onWarning = vi.fn();
        const [again] = readCsv(Buffer.from(edges), { nodes, translate: true, onWarning });
        expect(ag.diff(graph, again, { order: true })).toEqual([]);
        expect(onWarning).not.toHaveBeenCalled();
      }),
      seeded(600),
    );
  });

  test('gives no cell that a spreadsheet runs', () => {
    fc.assert(
      fc.property(graphs, separators, (graph, separator) => {
        const tables = Object.values(writeCsvTables(graph, { separator }));
        const cells = tables.flatMap((text) => Papa.parse<string[]>(text, { delimiter: separator }).data.flat());
        expect(cells.filter((cell) => /^\s*[=+\-@＝]|^[\t\r]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
      }),
      seeded(200),
    );
  });

  test('gives rows that read back wherever a window of the reader ends', () => {
    const graph = ag.createGraph();
    for (let i = 0; i < 3000; i++) graph.addEdge(`\ufeff${i}`, `"\r\n${'x'.repeat(i === 7 ? 70_000 : i % 9)}"`);
    expect(ag.diff(graph, readCsv(writeCsv(graph))[0], { order: true })).toEqual([]);
  });
});

test.each([
  ['Source,Target\n', undefined, 'csv'],
  ['id\tfrom\tto\n', 'a.txt', 'tsv'],
  ['1\t2\n', 'a.tsv', 'tsv'],
  ['1 2\n', 'a.csv', 'csv'],
  ['2024\nfrom,to\n', 'a.csv', 'csv'],
  ['Graph of calls\nfrom,to\n', 'a.csv', 'csv'],
  ['1 2 1 0 0\n0 1\n', 'a.csv', 'gsf'],
  ['1\n0\n0\n', 'a.tsv', 'vf-text'],
  ['/* a */ strict digraph "a, b" {\nfrom,to\n}', 'a.csv', 'dot'],
])('%j under the name %s is %s', (text, file, format) =>
  expect(detectFormat(Buffer.from(text), { file })).toBe(format),
);
