// npm run bench:shapes [-- NAME...]. Awkward inputs, at a tenth of their size and in full, with a 512 MB heap.
// It fails if a shape takes over 10 s or runs out of memory, or if a limit is not what refuses an oversized input.
import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agdot, DATA, runOnce, script, table } from './measure.mjs';

const each = (count, line, gap = '\n') => Array.from({ length: count }, (_, i) => line(i)).join(gap);
const digraph = (body) => `digraph {\n${body}\n}\n`;
const names = (count) => each(count, (i) => `a${i}=1`, ' ');
const group = (letter, count) => `{ ${each(count, (i) => letter + i, ' ')} }`;

/** For each shape: its full size, and a function that makes a file of a given size. */
const SHAPES = {
  chain: [200_000, (n) => digraph(each(n + 1, (i) => `n${i}`, ' -> '))],
  'strict hub': [200_000, (n) => `strict ${digraph(each(n, (i) => `hub -> n${n - i}`))}`],
  'keyed hub': [200_000, (n) => digraph(each(n, (i) => `a -> b [key=k${i}]`))],
  'sibling subgraphs': [50_000, (n) => digraph(each(n, (i) => `subgraph cluster${i} { shared -> n${i} }`))],
  'reopened subgraphs': [100_000, (n) => digraph(each(n, (i) => `subgraph s${i % 2} { n${i} -> n${i >> 1} }`))],
  'own attributes': [30_000, (n) => digraph(each(n, (i) => `n${i} [a${i}=1]`))],
  'one long list': [100_000, (n) => digraph(`a [${each(n, (i) => `a${i}=1`, ', ')}]`)],
  'changing default': [200_000, (n) => digraph(each(n, (i) => `node [width=${i + 1}] n${i}`))],
  'new default': [30_000, (n) => digraph(each(n, (i) => `node [a${i}=1] n${i}`))],
  'defaults over subgraphs': [
    20_000,
    (n) => digraph(`node [${names(n)}]\n${each(n, (i) => `subgraph s${i} { node [a${i}=2] n${i} }`)}`),
  ],
  'attributes over clusters': [
    30_000,
    (n) => digraph(`${names(n)}\n${each(n, (i) => `subgraph cluster${i} { n${i} }`)}`),
  ],
  'subgraph beside nothing': [
    100_000,
    (n) => digraph(`subgraph s ${group('n', n)}\n${'subgraph s {} -> {}\n'.repeat(n)}`),
  ],
  'commented chain': [100_000, (n) => digraph(each(n, (i) => `n${i} /* ${i} */`, ' -> '))],
  'escaped string': [15_000_000, (n) => digraph(`a [label="${'\\"\\\n\\n'.repeat(n / 6)}"]`)],
  'nested HTML': [100_000, (n) => digraph(`a [label=<${'<b>'.repeat(n)}x${'</b>'.repeat(n)}>]`)],
  'nested brackets': [100_000, (n) => digraph(`a [label=${'<'.repeat(n)}x${'>'.repeat(n)}]`)],
  'one line': [200_000, (n) => `digraph { ${each(n, (i) => `n${i} -> n${i >> 1} [colour=red];`, ' ')} }`],
  comments: [100_000, (n) => digraph(each(n, (i) => `// ${i}\na /* ${i} */ -> b`))],
  findings: [100_000, (n) => digraph(each(n, (i) => `n${i} [fillcolour=red, shape=bx]; ${i}x`))],
  graphs: [50_000, (n) => each(n, (i) => `digraph g${i} { a -> b }`)],
};

/** For each input: the limit that must refuse it, its extension, its text, and perhaps a length to pad the file to. */
const OVERSIZED = {
  'a file of 300 MiB': ['maxInputBytes', 'gv', () => '', 300 * 2 ** 20],
  'subgraphs 100,000 deep': ['maxNesting', 'gv', () => digraph('{'.repeat(100_000) + '}'.repeat(100_000))],
  'a product of 16 million edges': ['maxEdges', 'gv', () => digraph(`${group('a', 4000)} -> ${group('b', 4000)}`)],
  '11 products of a million edges': [
    'maxEdges',
    'gv',
    () => digraph(each(11, () => `${group('a', 1000)} -> ${group('b', 1000)}`)),
  ],
  'the same in a strict graph': [
    'maxEdges',
    'gv',
    () => `strict ${digraph(each(11, (i) => `${group('a', 1000)} -> ${group(`b${i}_`, 1000)}`))}`,
  ],
  'the same with a reopened subgraph': [
    'maxEdges',
    'gv',
    () => digraph(`subgraph s ${group('a', 1000)}${'subgraph s {} -> subgraph s {}\n'.repeat(11)}`),
  ],
  'a list of 11 million edges': ['maxEdges', 'gv', () => digraph('a->b\n'.repeat(11_000_000))],
  'a list of 11 million nodes': ['maxNodes', 'gv', () => digraph(each(11_000_000, (i) => `v${i.toString(36)}`))],
  'a chain of 11 million edges': ['maxEdges', 'gv', () => digraph(`${'a->'.repeat(11_000_000)}a`)],
  '5 million nodes, then 11 million edges': [
    'maxEdges',
    'gv',
    () => digraph(`${each(5_000_000, (i) => `${i} [w=${i}]`)}\n${'0->1\n'.repeat(11_000_000)}`),
  ],
  'a GSF header of 4 billion nodes': ['maxNodes', 'gsf', () => '1 4000000000 0 0 0\n'],
  'a VF file of 11 million edges': [
    'maxEdges',
    'grf',
    () => `11\n${each(11, String)}\n${each(11, (i) => `1000000${`\n${i} 0`.repeat(1e6)}`)}`,
  ],
  'a million syntax errors': ['maxErrors', 'gv', () => digraph('a -> ;\n'.repeat(1_000_000))],
};

const chosen = (name) => process.argv.length === 2 || process.argv.includes(name);
const CAPPED = { limit: 30, accepts: [0, 1], env: { NODE_OPTIONS: '--max-old-space-size=512' } };

const MAX_SECONDS = 10;

/** The times of some runs as a table's cell. A failure is marked, and fails the whole benchmark. */
function cell(results, isRight = results.at(-1).seconds < MAX_SECONDS) {
  const times = results.map(({ problem, seconds }) => problem ?? seconds.toFixed(2)).join(' / ');
  if (isRight && !results.at(-1).problem) return times;
  process.exitCode = 1;
  return `${times} (!)`;
}

function runCommand(command, file) {
  const files = command === 'diff' ? [file, file] : [file];
  // Only lint may find fault with a shape.
  const accepts = command === 'lint' ? [0, 1] : [0];
  return runOnce(agdot(command, ...files), { ...CAPPED, accepts });
}

const COMMANDS = ['stat', 'canon', 'fmt', 'lint', 'diff'];
const row = table('Seconds at a tenth of the size / in full', ['shape', 'size', ...COMMANDS]);
for (const [name, [size, make]] of Object.entries(SHAPES).filter(([name]) => chosen(name))) {
  const files = [size / 10, size].map((count, i) => {
    const file = join(DATA, `shape-${i}.gv`);
    writeFileSync(file, make(count));
    return file;
  });
  const cells = COMMANDS.map((command) => cell(files.map((file) => runCommand(command, file))));
  row([name, size.toLocaleString('en'), ...cells]);
}
if (chosen('churn')) {
  const results = [20_000, 200_000].map((n) =>
    runOnce([...script('churn.mjs'), String(n)], { ...CAPPED, accepts: [0] }),
  );
  row(['changing edges while iterating (API)', '200,000', cell(results), '', '', '', '']);
}

if (chosen('limits')) {
  const limitRow = table('Seconds until agdot stat refuses', ['input', 'limit', 'seconds']);
  for (const [name, [limit, extension, make, length]] of Object.entries(OVERSIZED)) {
    const file = join(DATA, `oversized.${extension}`);
    writeFileSync(file, make());
    if (length) truncateSync(file, length);
    const result = runOnce(agdot('stat', file), CAPPED);
    limitRow([name, limit, cell([result], result.stderr?.includes(`(${limit})`) ?? false)]);
    rmSync(file);
  }
}
