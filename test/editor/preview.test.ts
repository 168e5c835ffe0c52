import { describe, expect, test } from 'vitest';
import { markIn, withoutMark } from '../../src/explorer/marks.js';
import { type LayoutInput, LayoutInputBuilder, type PreviewRequest } from '../../src/editor/preview/layout-input.js';
import { type Picture, Previewer } from '../../src/editor/preview/previewer.js';
import { runInThisThread } from '../../src/draw/this-thread.js';
import { marksAt, spanAfter, linksAfter } from '../../src/editor/preview/source-links.js';
import { lint, readGraph } from '../../src/index.js';

const USUAL = {
  saved: null,
  cursor: 0,
  extent: 'automatic',
  engine: null,
  defaultEngine: 'dot',
  maxObjects: 100,
  depth: 2,
  limits: {},
} as const;

function inputOf(text: string, request: Partial<PreviewRequest> = {}, builder = new LayoutInputBuilder()) {
  return builder.build({ ...USUAL, text, ...request });
}

const graphOf = ({ dot }: LayoutInput) => readGraph(dot);
const namesIn = (input: LayoutInput) => [...graphOf(input).nodes()].map(String);
const statementsOf = (text: string, { links }: LayoutInput) =>
  links.map(({ statement }) => text.slice(statement.start, statement.end));
const saved = (text: string) => new TextEncoder().encode(text);

/** The nodes and edges that light up with the cursor at the `|`. */
function litAt(marked: string) {
  const input = inputOf(marked.replace('|', ''));
  const marks = marksAt(input.links, marked.indexOf('|'));
  const graph = graphOf(input);
  const objects = [...graph.subgraphs(), ...graph.nodes(), ...graph.edges()];
  return objects
    .filter((object) => marks.includes(markIn(String(object.get('class')))!))
    .map((object) => ('tail' in object ? String(object) : object.name));
}

describe('links', () => {
  test('a cluster leads to its heading, a node to its own statement or first mention, an edge to its statement', () => {
    const text = 'digraph { a -> b [x=1]; a -> b [x=2]; subgraph cluster_c { b [y=1] } }';
    expect(statementsOf(text, inputOf(text))).toEqual([
      'subgraph cluster_c {',
      'a',
      'b [y=1]',
      'a -> b [x=1]',
      'a -> b [x=2]',
    ]);
  });

  test.each([
    ['digraph { a -> |b -> c }', ['b']],
    ['digraph { a -> b -|> c }', ['b -> c']],
    ['digraph { a -> b -> c [co|lor=red] }', ['a -> b', 'b -> c']],
    ['digraph { a -|> { b c } }', ['a -> b', 'a -> c']],
    ['digraph { a [co|lor=red] }', ['a']],
    ['strict digraph { a -> b; a -|> b }', ['a -> b']],
    ['digraph { subgraph cluster_c { la|bel=x; a } }', ['cluster_c']],
    ['digraph { a; rank|dir=LR }', []],
  ])('the cursor in %s stands for %j', (marked, expected) => {
    expect(litAt(marked)).toEqual(expected);
  });

  test("a mark leaves an object's own classes as they are", () => {
    const text = 'digraph { node [class="big agdot-0"]; subgraph cluster_a { subgraph cluster_b { n } } }';
    const graph = graphOf(inputOf(text));
    expect(withoutMark(String(graph.node('n')!.get('class')))).toBe('big agdot-0');
    expect(withoutMark(String(graph.subgraph('cluster_a')!.subgraph('cluster_b')!.get('class')))).toBe('');
  });

  test.each([
    ['just before', { start: 10, end: 10, length: 3 }, { start: 13, end: 23 }],
    ['inside', { start: 12, end: 15, length: 1 }, { start: 10, end: 18 }],
    ['just after', { start: 20, end: 20, length: 3 }, { start: 10, end: 20 }],
    ['over the start of', { start: 5, end: 15, length: 0 }, { start: 5, end: 10 }],
    ['over all of', { start: 0, end: 30, length: 2 }, { start: 0, end: 2 }],
  ])('a span follows an edit %s it', (_where, replacement, expected) => {
    expect(spanAfter({ start: 10, end: 20 }, replacement)).toEqual(expected);
  });

  test('links follow an edit', () => {
    const moved = linksAfter(inputOf('digraph { a }').links, { start: 0, end: 0, length: 'strict '.length });
    expect(moved).toEqual(inputOf('strict digraph { a }').links);
  });
});

describe('the input of a layout', () => {
  const CHAIN = 'digraph { a -> b -> c -> d -> e -> f }';

  test('the graph at the cursor is drawn, also from a text that was read before', () => {
    const [text, builder] = ['/* first */ digraph one { a } graph { b }', new LayoutInputBuilder()];
    expect(namesIn(inputOf(text, {}, builder))).toEqual(['a']);
    expect(namesIn(inputOf(text, { cursor: text.length }, builder))).toEqual(['b']);
    expect(inputOf(text, {}, builder).graphs.map(({ name }) => name)).toEqual(['one', null]);
  });

  test('a choice of engine does not linger in the next input', () => {
    const builder = new LayoutInputBuilder();
    inputOf(CHAIN, { engine: 'circo' }, builder);
    expect(inputOf(CHAIN, {}, builder)).toEqual(inputOf(CHAIN));
  });

  test.each([
    ['graph {}', null, 'fdp'],
    ['graph { layout=twopi }', null, 'twopi'],
    ['graph { layout=twopi }', 'circo', 'circo'],
  ] as const)('%s with the choice %s is laid out by %s', (text, engine, expected) => {
    expect(graphOf(inputOf(text, { engine, defaultEngine: 'fdp' })).get('layout')).toBe(expected);
  });

  test('a neighbourhood is that of the last node before the cursor, and is tied to the text', () => {
    const input = inputOf(CHAIN, { extent: 'neighbourhood', depth: 1, cursor: CHAIN.indexOf('> e') });
    expect(input.caption).toBe("Around 'd': 3 of 6 nodes.");
    expect(statementsOf(CHAIN, input).slice(0, 3)).toEqual(['c', 'd', 'e']);
  });

  test('a name at the centre is no pattern', () => {
    expect(namesIn(inputOf('graph { "*"; b }', { extent: 'neighbourhood' }))).toEqual(['*']);
  });

  test('a graph that is too big gives a neighbourhood, which reaches less far if it must', () => {
    const input = inputOf(CHAIN, { maxObjects: 5, cursor: CHAIN.indexOf('c') });
    expect(namesIn(input)).toEqual(['b', 'c', 'd']);
    expect(input.caption).toMatch(/^Too big to draw whole/);
  });

  test('a graph that is too big is drawn whole on request', () => {
    expect(namesIn(inputOf(CHAIN, { maxObjects: 5, extent: 'whole' }))).toHaveLength(6);
  });

  test('an empty graph has no neighbourhood', () => {
    expect(inputOf('graph {}', { extent: 'neighbourhood' }).centre).toBeNull();
  });

  test('a picture of changes links all but what was removed', () => {
    const text = 'digraph { subgraph cluster_c { a } a -> new }';
    const input = inputOf(text, {
      saved: saved('digraph { old -> a; subgraph cluster_c { a } subgraph cluster_d { old } }'),
    });
    expect(namesIn(input)).toEqual(['a', 'new', 'old']);
    expect(statementsOf(text, input)).toEqual(['subgraph cluster_c {', 'a', 'new', 'a -> new']);
  });

  test.each([
    ['graph { a }', 'No changes since the file was saved.'],
    ['', '1 change since the file was saved.'],
  ])('against the saved text %j, the caption is: %s', (before, caption) => {
    expect(inputOf('graph { a }', { saved: saved(before) }).caption).toBe(caption);
  });

  test.each([
    ['// nothing', {}, /^There is no graph to draw/],
    ['graph {\n a -- }', {}, /^Line 2: this edge has no node/],
    ['graph { a b }', { limits: { maxNodes: 1 } }, /^Line 1: over the limit/],
    ['graph { a }', { saved: saved('graph {') }, /^In the saved file, line 1: /],
  ])('%j is refused with its cause', (text, request, message) => {
    expect(() => inputOf(text, request)).toThrow(message);
  });

  test('a graph before a stray brace is drawn, and the caption has the error', () => {
    const input = inputOf('graph { a }\n}', { saved: saved('graph { a }}'), isCommitted: true });
    expect(namesIn(input)).toEqual(['a']);
    expect(input.caption).toMatch(/^No changes since the last commit. Line 2: /);
  });

  test('a hub is drawn with as many neighbours as fit, from both sides', () => {
    const leaves = Array.from({ length: 6000 }, (_, i) => `n${i}`).join(' ');
    const input = inputOf(`digraph { hub -> { ${leaves} } user -> hub }`, { maxObjects: 7 });
    expect(namesIn(input)).toEqual(['hub', 'n0', 'n1', 'user']);
    expect(input.caption).toMatch(/Only 3 of its 6,001 neighbours fit.$/);
  });

  test('of too many parallel edges, one is drawn', () => {
    const input = inputOf(`graph { ${'a -- b; '.repeat(200)} }`);
    expect([input.edges.length, input.caption]).toEqual([1, expect.stringMatching(/some of the edges/)]);
  });

  test('a search can find a node that the neighbourhood leaves out', () => {
    const { searchTargets } = inputOf(CHAIN, { extent: 'neighbourhood' });
    expect(searchTargets.at(-1)).toMatchObject({ label: 'f', start: CHAIN.indexOf('f') });
  });

  test.each([
    ['GBK', [0xd6, 0xd0, 0xce, 0xc4], '中文'],
    ['GBK that was opened as UTF-8', [0xd6, 0xd0, 0xce, 0xc4], '\ufffd'.repeat(4)],
    ['Shift JIS', [0x93, 0xfa, 0x96, 0x7b], '日本'],
    ['Windows-1251', [0xc4, 0xe0], 'Да'],
    ['other line ends', [0x0a], '\r\n'],
  ])('an unchanged file in %s shows no change', (_encoding, bytes, label) => {
    const stored = Uint8Array.from([...saved('graph { a [label="'), ...bytes, ...saved('"] }')]);
    expect(inputOf(`graph { a [label="${label}"] }`, { saved: stored }).caption).toMatch(/^No changes/);
  });
});

test.each(['text', 'saved'])("a syntax error in the request's %s gets lint's explanation", (field) => {
  const broken = 'digraph { a [label=Hello, world] }';
  const request = field === 'text' ? { text: broken } : { saved: new TextEncoder().encode(broken) };
  expect(() => inputOf('digraph {}', request)).toThrow(lint(broken)[0].message);
});

describe('the previewer', () => {
  const previewer = new Previewer(runInThisThread);
  const outcomeOf = (text: string, request: Partial<PreviewRequest> = {}) =>
    previewer.outcomeOf({ ...USUAL, text, ...request });
  const pictureOf = async (...given: Parameters<typeof outcomeOf>) =>
    ((await outcomeOf(...given)) as { picture: Picture }).picture;
  const document = { path: '/a.md', languageId: 'markdown' };
  const fenced = (dot: string) => `\`\`\`dot\n${dot}\n\`\`\`\n`;

  test('has no warning about the widths of other scripts', async () => {
    expect((await pictureOf('graph { 中文 -- Größe }')).warnings).toEqual([]);
  });

  test('says what to try after a crash', async () => {
    const crashing = new Previewer(() => Promise.reject(new Error('table index is out of bounds')));
    const outcome = await crashing.outcomeOf({ ...USUAL, text: 'graph { a }' });
    expect(outcome).toEqual({ problem: expect.stringMatching(/crashed on this graph.*try another engine/) });
  });

  test('names the images of a graph, and draws them once it has their sizes', async () => {
    const text = 'graph { a [image="a.png"] }';
    expect((await pictureOf(text)).imagePaths).toEqual(['a.png']);
    expect((await pictureOf(text, { images: { 'a.png': { width: 9, height: 9 } } })).svg).toContain('href="a.png"');
  });

  test("draws a document's block at the cursor, and ties it to the document", async () => {
    const text = `${fenced('graph { a }')}\n> \`\`\`dot\n> graph {\n>   b [shape=box]\n> }\n> \`\`\`\n`;
    const picture = await pictureOf(text, { document, cursor: text.indexOf('shape') });
    expect(statementsOf(text, { ...picture, dot: '' })).toEqual(['b [shape=box]']);
    expect([picture.index, picture.graphs.map(({ name }) => name)]).toEqual([1, ['Line 2', 'Line 6']]);
  });

  test('compares a block with its own earlier version, though another has come before it', async () => {
    const text = fenced('graph { b; c }') + fenced('graph { a }');
    const before = saved(fenced('graph { a }') + fenced('graph { b }'));
    expect((await pictureOf(text, { document, saved: before })).caption).toMatch(/^1 change /);
  });

  test.each([
    ['/a.md', 'Only prose.', /no block of DOT/],
    ['/a.md', fenced('a -> b'), /^Line 2: this block is a fragment/],
    ['/a.md', `Prose.\n\n${fenced('graph {\n a -- }')}`, /^Line 5: /],
    ['/a.rst', 'Prose.\n\n.. digraph:: g\n\n   a;\n   b -> ;\n', /^Line 6: /],
  ])('says why there is no picture of %s with %j', async (path, text, problem) => {
    const outcome = await outcomeOf(text, { document: { path, languageId: 'plaintext' } });
    expect(outcome).toEqual({ problem: expect.stringMatching(problem) });
  });
});
