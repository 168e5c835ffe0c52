// An overview on one screen of 24 lines by 80 columns.
import type { CommonValue, NodeSummary, Overview } from '../../../algorithms/overview/overview.js';
import type { Suggestion } from '../../../algorithms/overview/suggestions.js';
import { counted, displayWidth, grouped, printable } from '../../../text/display.js';
import type { InputFlags } from '../../input/graph-inputs.js';
import { STDIN_PATH } from '../../input/inputs.js';
import { coloursFor } from '../../output/terminal.js';

const HEADING_WIDTH = 15;
const LINE_WIDTH = 80 - HEADING_WIDTH;
const LINES_PER_ROW = 2;
const LONGEST_NAME = 48;
const MORE = '…';

interface Row {
  heading: string;
  items: string[];
  /** How many there are, where the heading is to say so. */
  count?: number;
}

type GraphOverview = Overview & { directed: boolean; nodes: number };

export function describeOverview(overview: GraphOverview, path: string, flags: InputFlags): string {
  if (overview.nodes === 0) return '';
  const { bold } = coloursFor('stdout');
  const headed = (heading: string, lines: string[]): string[] =>
    lines.map(
      (line, i) => `${i === 0 ? bold(`${heading} `.padEnd(HEADING_WIDTH)) : ' '.repeat(HEADING_WIDTH)}${line}\n`,
    );
  const rows = rowsOf(overview).flatMap((row) => {
    const heading = row.count ? `${row.heading} ${grouped(row.count)}` : row.heading;
    return headed(heading, filledLines(row));
  });
  const commands = overview.suggestions.slice(0, 2).map((suggestion) => commandFor(suggestion, path, flags));
  return [...rows, ...headed('try', commands)].join('');
}

/** A row with a count is shown even if that is 0. */
function rowsOf(overview: GraphOverview): Row[] {
  const { roots, leaves, isolated, cycles, components, directed } = overview;
  const nameOf = namerFor(overview);
  const withIncoming = (node: NodeSummary): string => `${nameOf(node)} (${grouped(node.incoming)})`;
  const withOutgoing = (node: NodeSummary): string => `${nameOf(node)} (${grouped(node.outgoing)})`;
  const cycleOf = ({ size, example }: Overview['cycles']['top'][number]): string => {
    const path = [...example, example[0]!].map(nameOf).join(directed ? ' -> ' : ' -- ');
    return size > example.length ? `${counted(size, 'node')} with ${path}` : path;
  };
  const componentOf = ({ size, hub }: Overview['components']['top'][number]): string =>
    size > 1 ? `${counted(size, 'node')} around ${nameOf(hub)}` : nameOf(hub);
  const rows: (Row | false)[] = [
    directed && { heading: 'roots', count: roots.count, items: roots.top.map(nameOf) },
    { heading: 'leaves', count: leaves.count, items: leaves.top.map(nameOf) },
    isolated.count > 0 && { heading: 'isolated', count: isolated.count, items: isolated.top.map(nameOf) },
    { heading: directed ? 'most edges in' : 'most edges', items: overview.mostIncoming.map(withIncoming) },
    directed && { heading: 'most edges out', items: overview.mostOutgoing.map(withOutgoing) },
    { heading: 'cycles', count: cycles.count, items: cycles.top.map(cycleOf) },
    { heading: 'components', count: components.count, items: components.top.map(componentOf) },
    {
      heading: 'clusters',
      items: overview.largestClusters.map((one) => `${shortened(one.label)} (${grouped(one.size)})`),
    },
    { heading: 'node values', items: overview.nodeValues.map(valueOf) },
    { heading: 'edge values', items: overview.edgeValues.map(valueOf) },
  ];
  return rows.filter((row) => row !== false).filter(({ items, count }) => items.length > 0 || count === 0);
}

/** Nodes that are drawn alike, as each function's `ENTRY` is, are told apart by their clusters. */
function namerFor({ roots, leaves, isolated, mostIncoming, mostOutgoing }: Overview): (node: NodeSummary) => string {
  const shown = [...roots.top, ...leaves.top, ...isolated.top, ...mostIncoming, ...mostOutgoing];
  return ({ label, cluster }) => {
    const hasTwin = shown.some((other) => other.label === label && other.cluster !== cluster);
    return shortened(hasTwin && cluster !== null ? `${label} in ${cluster}` : label);
  };
}

function valueOf({ attribute, value, count }: CommonValue): string {
  return `${shortened(`${attribute}=${value.trim()}`)} (${grouped(count)})`;
}

/** Paths differ at their ends, and other names at their starts, so the middle goes. */
function shortened(text: string): string {
  const characters = [...printable(text || '""')];
  if (characters.length <= LONGEST_NAME) return characters.join('');
  const start = characters.slice(0, LONGEST_NAME / 3);
  const end = characters.slice(start.length + 1 - LONGEST_NAME);
  return [...start, MORE, ...end].join('');
}

/** As many items as fit. An item is broken between lines only if it is longer than one. */
function filledLines({ heading, items, count = items.length }: Row): string[] {
  if (items.length === 0) return ['none'];
  const mostLines = heading === 'isolated' ? 1 : LINES_PER_ROW;
  for (let shown = items.length; ; shown--) {
    const pieces = items.slice(0, shown).map((item, i) => (i < count - 1 ? `${item},` : item));
    if (shown < count) pieces.push(`${pieces.pop()!} ${MORE}`);
    const lines = wrappedPieces(
      pieces.flatMap((piece) => (displayWidth(piece) > LINE_WIDTH ? piece.split(' ') : piece)),
    );
    if (lines.length <= mostLines) return lines;
    if (shown === 1) return [...lines.slice(0, mostLines - 1), `${lines[mostLines - 1]!} ${MORE}`];
  }
}

function wrappedPieces(pieces: string[]): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = `${lines.at(-1) ?? ''} ${piece}`;
    // Room is left for the mark of a cut.
    if (lines.length > 0 && displayWidth(longer) <= LINE_WIDTH - 2) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

function commandFor(suggestion: Suggestion, path: string, { from, undirected }: InputFlags): string {
  const given = Object.entries({ from, undirected, ...suggestion }).filter(([, value]) => value !== undefined);
  const flags = given.flatMap(([key, value]) => (value === true ? [`--${key}`] : [`--${key}`, String(value)]));
  const words = ['agdot', 'select', ...(path === STDIN_PATH ? [] : [path]), ...flags];
  return printable(words.map(shellWord).join(' '));
}

function shellWord(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
