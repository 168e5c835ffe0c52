import { hasMovedLabel } from '../../../diff/by-label/worth-trying.js';
import type { Change } from '../../../diff/changes.js';
import { Comparison, type DiffOptions } from '../../../diff/diff.js';
import { pictureOf } from '../../../diff/picture.js';
import { describeChange, signOf } from '../../../diff/describe-change.js';
import { streamDot } from '../../../writer/write.js';
import type { Agraph } from '../../../graph/graph.js';
import { createRoot } from '../../../graph/roots.js';
import { counted, grouped } from '../../../text/display.js';
import { TextSink } from '../../../text/text-sink.js';
import { type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, STDIN_PATH } from '../../input/inputs.js';
import { toJson } from '../../output/json.js';
import { counterOf } from '../../output/progress.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';
import { coloursFor, print, printToStderr, STDOUT_PATH } from '../../output/terminal.js';
import type { LayoutFlags } from '../draw/definition.js';

export interface DiffFlags extends InputFlags, DiffOptions, LayoutFlags {
  format: 'text' | 'json' | 'dot' | 'svg';
}

export async function diff(beforePath: string, afterPath: string, flags: DiffFlags): Promise<void> {
  if (beforePath === STDIN_PATH && afterPath === STDIN_PATH) {
    throw new UsageError('only one side can be standard input');
  }
  const before = (await readGraphs(beforePath, flags))?.graphs;
  const after = (await readGraphs(afterPath, flags))?.graphs;
  if (!before || !after) return;

  const onStep = counterOf('comparing', nameOf(afterPath), 'step');
  const changesByGraph: Change[][] = [];
  const comparisons: Comparison[] = [];
  let countByLabel = 0;
  for (let i = 0; i < Math.max(before.length, after.length); i++) {
    const comparison = compare(before[i], after[i], { ...flags, onStep });
    changesByGraph.push(comparison.changes);
    const isWorthTrying = flags.match === undefined && hasMovedLabel(comparison);
    const byLabel = isWorthTrying ? compare(before[i], after[i], { ...flags, match: 'label', onStep }) : comparison;
    countByLabel += byLabel.changes.length;
    if (comparison.changes.length > 0) raiseStatus(FAILED);
    if (flags.format === 'dot') streamDot(pictureOf(comparison), print, flags);
    if (flags.format === 'svg') comparisons.push(comparison);
  }
  if (flags.format === 'svg') await printSvg(comparisons, afterPath, flags);
  if (flags.format === 'text') printText(changesByGraph);
  if (flags.format === 'json') printJson(changesByGraph);
  suggestMatching(changesByGraph.flat().length, countByLabel);
}

function suggestMatching(count: number, countByLabel: number): void {
  if (countByLabel >= count) return;
  const fewer = countByLabel === 0 ? 'no change' : counted(countByLabel, 'change');
  printToStderr(`help: the same labels have other names; --match label finds ${fewer} in place of ${grouped(count)}\n`);
}

/** A graph that one file lacks is compared with an empty one. */
function compare(before: Agraph | undefined, after: Agraph | undefined, options: DiffOptions): Comparison {
  const present = (before ?? after)!;
  const empty = createRoot(present.nameValue, present.desc);
  const comparison = new Comparison(before ?? empty, after ?? empty, options);
  if (before && after) return comparison;
  const object = { kind: 'graph', name: present.nameValue } as const;
  comparison.changes.unshift({ type: before ? 'removed' : 'added', object, attributes: {} });
  comparison.subjects.unshift(present);
  return comparison;
}

/** A picture holds one graph, so those that changed come first. */
async function printSvg(comparisons: Comparison[], input: string, flags: DiffFlags): Promise<void> {
  const changed = comparisons.filter(({ changes }) => changes.length > 0);
  const graphs = (changed.length > 0 ? changed : comparisons.slice(0, 1)).map((comparison) => pictureOf(comparison));
  const { drawFile } = await import('../draw/draw-file.js');
  await drawFile({ input, output: STDOUT_PATH, format: 'svg' }, flags, () => Promise.resolve({ graphs }));
}

function printJson(changesByGraph: Change[][]): void {
  const all = changesByGraph.flatMap((changes, graph) => changes.map((change) => ({ graph, ...change })));
  print(`${toJson(all)}\n`);
}

function printText(changesByGraph: Change[][]): void {
  const { bold, green, red, yellow } = coloursFor('stdout');
  const paints = { '+': green, '-': red, '~': yellow };
  const sink = new TextSink(print);
  for (const [i, changes] of changesByGraph.entries()) {
    if (changesByGraph.length > 1 && changes.length > 0) {
      const heading = `graph ${i + 1} of ${changesByGraph.length}`;
      sink.write(`${bold(heading)}\n`);
    }
    for (const change of changes) {
      const paint = paints[signOf(change)];
      sink.write(`${paint(describeChange(change))}\n`);
    }
  }
  sink.flush();
}
