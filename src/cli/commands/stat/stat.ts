import { formatOfPath } from '../../../adapters/names.js';
import type { Agraph } from '../../../graph/graph.js';
import { kindWords } from '../../../graph/kinds.js';
import { allSubgraphs, isCluster } from '../../../graph/subgraphs.js';
import { isBare } from '../../../syntax/quoting.js';
import { printable } from '../../../text/display.js';
import { expand } from '../../input/expand.js';
import { type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, orStdin } from '../../input/inputs.js';
import { toJson } from '../../output/json.js';
import { print } from '../../output/terminal.js';

export interface StatFlags extends InputFlags {
  json?: boolean;
}

interface Summary {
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
  const all: Summary[] = [];
  for (const path of await graphFiles(orStdin(patterns))) {
    const summaries = (readGraphs(path, flags)?.graphs ?? []).map((graph) => summarise(graph, nameOf(path)));
    if (flags.json) for (const summary of summaries) all.push(summary);
    else print(summaries.map(line).join(''));
  }
  if (flags.json) print(`${toJson(all)}\n`);
}

/** Each argument is answered in turn, even if it repeats a file. */
async function graphFiles(patterns: string[]): Promise<string[]> {
  const search = { accepts: (name: string) => formatOfPath(name) !== null, honoursGitignore: true };
  const paths: string[] = [];
  for (const pattern of patterns) {
    for (const { path } of await expand([pattern], search, 'file with the extension of a graph format'))
      paths.push(path);
  }
  return paths;
}

function summarise(graph: Agraph, file: string): Summary {
  const [directed, strict] = [Boolean(graph.desc.directed), Boolean(graph.desc.strict)];
  const subgraphs = allSubgraphs(graph);
  return {
    file,
    kind: kindWords(graph.desc),
    name: graph.name === null ? null : String(graph.name),
    directed,
    strict,
    nodes: graph.nodeList.size,
    edges: graph.edgeList.size,
    subgraphs: subgraphs.length,
    clusters: subgraphs.filter(isCluster).length,
  };
}

function line(summary: Summary): string {
  const { file, kind, name } = summary;
  const title = name === null ? kind : `${kind} ${isBare(name) ? name : JSON.stringify(name)}`;
  const counts = (['nodes', 'edges', 'subgraphs', 'clusters'] as const).map(
    (noun) => `${summary[noun]} ${summary[noun] === 1 ? noun.slice(0, -1) : noun}`,
  );
  return `${printable(`${file}: ${title}`)}: ${counts.join(', ')}\n`;
}
