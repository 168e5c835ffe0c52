import { checkedExpression } from '../../../algorithms/selection/patterns/groups.js';
import { parseCondition } from '../../../algorithms/selection/patterns/conditions.js';
import type { Part } from '../../../algorithms/selection/part.js';
import { selectEach } from '../../../algorithms/selection/select.js';
import type { Selection } from '../../../algorithms/selection/selection.js';
import { type Diagnostic, inFile, messageWithHelp } from '../../../text/diagnostic.js';
import { counted, grouped, printable } from '../../../text/display.js';
import { DotError } from '../../../text/dot-error.js';
import { TextSink } from '../../../text/text-sink.js';
import { attempt } from '../../attempt.js';
import { type GraphFile, readGraphs } from '../../input/graph-inputs.js';
import { nameOf } from '../../input/inputs.js';
import { progressOf } from '../../output/progress.js';
import { print, printToStderr, say, show } from '../../output/terminal.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';
import { convertFile, type ConvertFlags } from '../convert/convert-file.js';
import { planConversion } from '../convert/convert.js';

export interface SelectFlags extends ConvertFlags, Omit<Selection, 'onWarning'> {
  where?: string[];
  whereEdge?: string[];
  group?: string[];
  list?: boolean;
}

export async function select(path: string | undefined, flags: SelectFlags): Promise<void> {
  checkUsage(flags);
  const conversion = planConversion(path === undefined ? [] : [path], flags);
  const file = nameOf(conversion.input);
  let parts: Part[] | undefined;
  const readAndSelect = async (): Promise<GraphFile | undefined> => {
    const content = await readGraphs(conversion.input, flags);
    if (!content?.graphs.length) return content;
    parts = attempt(file, () => selectFrom(content, file, flags));
    const graphs = parts && !flags.list && attempt(file, () => shownParts(parts!).map((part) => part.toGraph()));
    return graphs ? { ...content, graphs } : undefined;
  };
  if (flags.list) {
    await readAndSelect();
    if (parts) printNames(parts);
  } else {
    const isWritten = await convertFile(conversion, flags, readAndSelect);
    if (!isWritten) return;
  }
  if (parts) printToStderr(`${summarise(parts)}\n`);
}

/** Before a large file is read. */
function checkUsage({ downstream, upstream, around, depth, shortest, ...flags }: SelectFlags): void {
  if (!downstream && !upstream && !around) {
    if (depth !== undefined) throw new UsageError('--depth needs --downstream, --upstream or --around, to count from');
    if (shortest) throw new UsageError('--shortest needs --downstream, --upstream or --around, to start from');
  }
  try {
    for (const condition of [...(flags.where ?? []), ...(flags.whereEdge ?? [])]) parseCondition(condition);
    for (const expression of flags.group ?? []) checkedExpression(expression);
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    throw new UsageError(messageWithHelp(error.diagnostics[0]!).replace('\nhelp: ', '; '));
  }
}

function selectFrom({ graphs }: GraphFile, file: string, flags: SelectFlags): Part[] {
  const onWarning = (warning: Diagnostic): void => show(inFile(warning, file));
  const parts = selectEach(
    graphs,
    { ...flags, onWarning },
    { onReducing: progressOf('reducing', file), areDisposable: true },
  );
  const isEmpty = parts.every(({ network }) => network.size === 0);
  if (isEmpty && !flags.exitCode) say('warning', `${file}: ${whyEmpty(flags)}`);
  if (!isEmpty && flags.exitCode) raiseStatus(FAILED);
  return parts;
}

/** One empty graph still makes a valid file for the next program in the pipe. */
function shownParts(parts: Part[]): Part[] {
  const filled = parts.filter(({ network }) => network.size > 0);
  return filled.length > 0 ? filled : parts.slice(0, 1);
}

function printNames(parts: Part[]): void {
  const sink = new TextSink(print);
  for (const part of parts) {
    for (const name of part.names()) sink.write(`${printable(name)}\n`);
  }
  sink.flush();
}

function whyEmpty({ downstream, upstream, around, cluster, cycles, depth, ...flags }: SelectFlags): string {
  if (cycles) return 'nothing is left that lies on a cycle';
  const hasWalk = Boolean(downstream ?? upstream ?? around);
  const filtered = hasWalk && flags.where ? "; --where applies to a walk's start too" : '';
  if (!downstream || !upstream || cluster) return `nothing is left${filtered}`;
  const path = depth === undefined ? 'path' : `path of at most ${counted(depth, 'edge')}`;
  return `no ${path} leads from a node of --downstream to a node of --upstream${filtered}`;
}

function summarise(parts: Part[]): string {
  const sum = (count: (part: Part) => number): number => parts.reduce((total, part) => total + count(part), 0);
  const share = (kept: number, all: number, noun: string): string => `${grouped(kept)} of ${counted(all, noun)}`;
  const derived = sum((part) => part.derivedEdgeCount);
  const keptNodes = sum(({ network }) => network.size);
  const keptEdges = sum(({ network }) => network.edges.length) - derived;
  const allNodes = sum(({ original }) => original.nodeList.size);
  const allEdges = sum(({ original }) => original.edgeList.size);
  const graphs = parts.length > 1 ? `, in ${share(shownParts(parts).length, parts.length, 'graph')}` : '';
  const added = derived > 0 ? `, and added ${counted(derived, 'edge')} through hidden nodes` : '';
  return `kept ${share(keptNodes, allNodes, 'node')} and ${share(keptEdges, allEdges, 'edge')}${graphs}${added}`;
}
