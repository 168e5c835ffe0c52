import { selectEach, type Selection } from '../../../algorithms/selection/select.js';
import type { Agraph } from '../../../graph/graph.js';
import { counted, grouped } from '../../../text/display.js';
import { attempt } from '../../attempt.js';
import { type GraphFile, readGraphs } from '../../input/graph-inputs.js';
import { nameOf } from '../../input/inputs.js';
import { progressOf } from '../../output/progress.js';
import { printToStderr, say } from '../../output/terminal.js';
import { UsageError } from '../../status.js';
import { convertFile, type ConvertFlags } from '../convert/convert-file.js';
import { planConversion } from '../convert/convert.js';

export interface SelectFlags extends ConvertFlags, Selection {}

export async function select(path: string | undefined, flags: SelectFlags): Promise<void> {
  const { downstream, upstream, around, depth } = flags;
  if (depth !== undefined && !downstream && !upstream && !around) {
    throw new UsageError('--depth needs --downstream, --upstream or --around, to count from');
  }
  const conversion = planConversion(path === undefined ? [] : [path], flags);
  const file = nameOf(conversion.input);
  let summary = '';
  const readAndSelect = async (): Promise<GraphFile | undefined> => {
    const content = await readGraphs(conversion.input, flags);
    if (!content?.graphs.length) return content;
    const results = attempt(file, () => selectEach(content.graphs, flags, progressOf('reducing', file)));
    if (!results) return undefined;
    const filled = results.filter((graph) => graph.nodeList.size > 0);
    if (filled.length === 0) say('warning', `${file}: ${whyEmpty(flags)}`);
    // One empty graph still makes a valid file for the next program in the pipe.
    const graphs = filled.length > 0 ? filled : results.slice(0, 1);
    summary = summarise(content.graphs, graphs);
    return { ...content, graphs };
  };
  const isWritten = await convertFile(conversion, flags, readAndSelect);
  if (isWritten) printToStderr(`${summary}\n`);
}

function whyEmpty({ downstream, upstream, cluster, cycles, depth }: Selection): string {
  if (cycles) return 'nothing is left that lies on a cycle';
  if (!downstream || !upstream || cluster) return 'nothing is left';
  const path = depth === undefined ? 'path' : `path of at most ${counted(depth, 'edge')}`;
  return `no ${path} leads from a node of --downstream to a node of --upstream`;
}

function summarise(before: Agraph[], after: Agraph[]): string {
  const share = (noun: string, count: (graph: Agraph) => number): string => {
    const sum = (graphs: Agraph[]): number => graphs.reduce((total, graph) => total + count(graph), 0);
    return `${grouped(sum(after))} of ${counted(sum(before), noun)}`;
  };
  const nodes = share('node', (graph) => graph.nodeList.size);
  const edges = share('edge', (graph) => graph.edgeList.size);
  const graphs = before.length > 1 ? `, in ${share('graph', () => 1)}` : '';
  return `kept ${nodes} and ${edges}${graphs}`;
}
