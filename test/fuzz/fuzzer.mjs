// Mutates the corpus and feeds it to every parser. Any input must give a graph or diagnostics.
import { readdirSync, readFileSync } from 'node:fs';
import * as ag from 'agdot';
import * as formats from 'agdot/formats';
import { seededRandom } from '../../bench/random.mjs';

const CORPUS = new URL('../../corpus/', import.meta.url);
const SAMPLES = ['valid', 'invalid', 'formats', 'foreign'].flatMap((folder) =>
  readdirSync(new URL(folder, CORPUS))
    .filter((name) => name !== 'expected')
    .map((name) => ({
      isDot: folder.endsWith('valid'),
      bytes: [...readFileSync(new URL(`${folder}/${name}`, CORPUS))],
    })),
);
const FRAGMENTS = [
  ...'{}[]<>"\\\'=:;,+#@&|-\n\r 019\0é\ufeff',
  ...['->', '--', '/*', '*/', '//', 'subgraph', 'node', 'edge', 'strict', 'digraph', 'key=', 'charset=latin1', '99999'],
  ...[
    'null',
    '"html"',
    '"name":',
    '"parent":0,',
    '"links"',
    '"parent":"n1",',
    'NaN',
    '&amp;',
    '&#0;',
    '<graph>',
    '</node>',
    ' id="a"',
    '<![CDATA[',
  ],
].map((fragment) => [...Buffer.from(fragment)]);
/** Low, because a mutated count may ask for millions of nodes and be within its rights. */
const OPTIONS = { maxNodes: 5000, maxEdges: 5000, onWarning() {} };

export function mutant(seed) {
  const random = seededRandom(Math.imul(seed, 0x2545f491));
  const pick = (items) => items[random(items.length)];
  const { isDot, bytes: original } = pick(SAMPLES);
  const bytes = [...original];
  for (let count = 1 + random(4); count > 0; count--) {
    const other = pick(SAMPLES).bytes;
    const from = random(other.length);
    const insert = pick([[], [random(256)], pick(FRAGMENTS), pick(FRAGMENTS), other.slice(from, from + random(40))]);
    const at = random(bytes.length + 1);
    const shortRun = random(20);
    const rarelyTheRest = random(30) === 0 ? Infinity : 0;
    const deleted = pick([0, 0, 1, 1, shortRun, rarelyTheRest]);
    bytes.splice(at, deleted, ...insert);
  }
  return { isDot, bytes: Uint8Array.from(bytes) };
}

/** Null after a refusal with diagnostics. Any other exception goes on up. */
function orRefused(work) {
  try {
    return work();
  } catch (error) {
    const isLocated = ({ line, column }) => line >= 1 && column >= 1;
    if (error instanceof ag.DotError && error.diagnostics.every(isLocated)) return null;
    throw error;
  }
}

function ensure(holds, what) {
  if (!holds) throw new Error(what);
}

/** JSON and GraphML hold any graph. The JSON of a graph stands for all of it. */
function ensureStoredWhole(graphs) {
  const json = formats.writeJson(graphs);
  ensure(formats.writeJson(formats.readJson(json)) === json, 'the graph does not survive JSON');
  const nodeLink = formats.writeNodeLink(graphs);
  ensure(formats.writeJson(formats.readJson(nodeLink)) === json, 'the graph does not survive node-link JSON');
  const graphml = formats.writeGraphml(graphs, { flat: json.length % 3 === 0, yed: json.length % 4 === 0 });
  ensure(formats.writeJson(formats.readGraphml(graphml)) === json, 'the graph does not survive GraphML');
}

/** Whatever is read from a table, or written to one, comes back as it is. */
function ensureTablesKeep(graph) {
  const tables = orRefused(() => formats.writeCsvTables(graph, OPTIONS));
  if (!tables) return;
  const [again] = formats.readCsv(tables.edges, { ...OPTIONS, nodes: tables.nodes, translate: true });
  const second = formats.writeCsvTables(again, OPTIONS);
  ensure(second.edges === tables.edges && second.nodes === tables.nodes, 'the graph does not survive CSV');
}

function tryDot(bytes) {
  const graphs = orRefused(() => ag.readDot(bytes, OPTIONS));
  const { text, diagnostics } = ag.parse(bytes);
  const findings = ag.lint(bytes, { ...OPTIONS, rules: { 'round-trip': 'error' } });
  for (const { start, end, code } of [...diagnostics, ...findings]) {
    ensure(start >= 0 && start <= end && end <= text.length, `${code} points outside the text`);
    ensure(code !== 'round-trip', 'the graph does not survive writing');
  }
  const channel = ag.memoryChannel(bytes);
  let count = 0;
  while (ag.agread(channel, null, OPTIONS)) count++;
  if (!graphs) return false;
  ensure(count === graphs.length, 'agread and readDot find different numbers of graphs');
  const formatted = ag.format(text);
  ensure(ag.format(formatted) === formatted, 'formatting is not idempotent');
  const again = ag.readDot(formatted);
  ensure(
    graphs.every((graph, i) => ag.diff(graph, again[i], { order: true }).length === 0),
    'formatting changes the graph',
  );
  for (const graph of graphs) {
    orRefused(() => formats.writeGsf(graph, OPTIONS));
    orRefused(() => formats.writeVfText(graph, OPTIONS));
    formats.writeMermaid(graph, OPTIONS);
    ensureTablesKeep(graph);
  }
  ensureStoredWhole(graphs);
  return true;
}

function tryOthers(bytes) {
  orRefused(() => formats.detectFormat(bytes));
  const readers = [formats.readGsf, formats.readVfText, formats.readVfBinary, formats.readVfLabelled];
  const graphs = readers.flatMap(
    (read) => orRefused(() => read(bytes, { ...OPTIONS, undirected: bytes.length % 3 === 0 })) ?? [],
  );
  for (const graph of graphs) ag.readDot(ag.writeDot(graph));

  const stored = [formats.readJson, formats.readGraphml].flatMap(
    (read) => orRefused(() => read(bytes, { ...OPTIONS, translate: bytes.length % 2 === 0 })) ?? [],
  );
  ensureStoredWhole(stored);
  // These can hold what DOT cannot spell.
  for (const text of stored.map((graph) => orRefused(() => ag.writeDot(graph)) ?? '')) ag.readDot(text);

  const nodes = bytes.length % 4 === 0 ? bytes : undefined;
  const listed = orRefused(() => formats.readCsv(bytes, { ...OPTIONS, nodes })) ?? [];
  for (const graph of listed) ensureTablesKeep(graph);
  return graphs.length + stored.length + listed.length > 0;
}

/** Returns how many inputs were valid, and a line for each that broke something. */
export function fuzz(firstSeed, count) {
  const result = { valid: 0, failures: [] };
  const level = ag.agseterr(ag.AGMAX);
  // Most inputs throw several times, and no failure is reported with its stack.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const { isDot, bytes } = mutant(seed);
    try {
      const isValid = isDot ? tryDot(bytes) : tryOthers(bytes);
      if (isValid) result.valid++;
    } catch (error) {
      result.failures.push(`seed ${seed}: ${error}`);
    }
  }
  Error.stackTraceLimit = stackTraceLimit;
  ag.agseterr(level);
  return result;
}
