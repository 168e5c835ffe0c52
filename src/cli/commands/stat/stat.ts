import type { Overview } from '../../../algorithms/overview/overview.js';
import type { Agraph } from '../../../graph/graph.js';
import { kindWords } from '../../../graph/kinds.js';
import { allSubgraphs, isCluster } from '../../../graph/subgraphs.js';
import { isBare } from '../../../syntax/quoting.js';
import { printable } from '../../../text/display.js';
import { expand } from '../../input/expand.js';
import { GRAPH_FILES, type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, orStdin } from '../../input/inputs.js';
import { toJson } from '../../output/json.js';
import { print } from '../../output/terminal.js';

export interface StatFlags extends InputFlags {
  json?: boolean;
  overview?: boolean;
}

/** With --overview, it has all of an overview too. */
interface Summary extends Partial<Overview> {
  file: string;
  kind: string;
  name: string | null;
  directed: boolean;
  strict: boolean;
  nodes: number;
  edges: number;
  subgraphs: number;
  clusters: number;
}

export async function stat(patterns: string[], flags: StatFlags): Promise<void> {
  const summariesByFile: Summary[][] = [];
  for (const path of await graphFiles(orStdin(patterns))) {
    const summaries = await summariseFile(path, flags);
    if (flags.json) summariesByFile.push(summaries);
    else if (flags.overview) await printOverviews(summaries, path, flags);
    else print(summaries.map(describe).join(''));
  }
  if (flags.json) print(`${toJson(summariesByFile.flat())}\n`);
}

/** Each argument is answered in turn, even if it repeats a file. */
async function graphFiles(patterns: string[]): Promise<string[]> {
  const paths: string[] = [];
  for (const pattern of patterns) {
    for (const { path } of await expand([pattern], GRAPH_FILES)) paths.push(path);
  }
  return paths;
}

/** Apart from the loop, so that one file's graphs are freed before the next is read. */
async function summariseFile(path: string, flags: StatFlags): Promise<Summary[]> {
  const graphs = (await readGraphs(path, flags))?.graphs ?? [];
  if (!flags.overview) return graphs.map((graph) => summarise(graph, nameOf(path)));
  const { overview } = await import('../../../algorithms/overview/overview.js');
  return graphs.map((graph) => ({ ...summarise(graph, nameOf(path)), ...overview(graph) }));
}

async function printOverviews(summaries: Summary[], path: string, flags: InputFlags): Promise<void> {
  const { describeOverview } = await import('./overview-text.js');
  for (const summary of summaries) {
    print(describe(summary));
    print(describeOverview(summary as Summary & Overview, path, flags));
  }
}

function summarise(graph: Agraph, file: string): Summary {
  const subgraphs = allSubgraphs(graph);
  return {
    file,
    kind: kindWords(graph.desc),
    name: graph.nameValue === null ? null : String(graph.nameValue),
    directed: Boolean(graph.desc.directed),
    strict: Boolean(graph.desc.strict),
    nodes: graph.nodeList.size,
    edges: graph.edgeList.size,
    subgraphs: subgraphs.length,
    clusters: subgraphs.filter(isCluster).length,
  };
}

function describe(summary: Summary): string {
  const counts = [
    countOf(summary.nodes, 'node'),
    countOf(summary.edges, 'edge'),
    countOf(summary.subgraphs, 'subgraph'),
    countOf(summary.clusters, 'cluster'),
  ];
  const heading = printable(`${summary.file}: ${titleOf(summary)}`);
  return `${heading}: ${counts.join(', ')}\n`;
}

function titleOf({ kind, name }: Summary): string {
  if (name === null) return kind;
  return `${kind} ${isBare(name) ? name : JSON.stringify(name)}`;
}

/** The digits are not grouped, so that a script can read them. */
function countOf(count: number, noun: string): string {
  return count === 1 ? `1 ${noun}` : `${count} ${noun}s`;
}
