// Reads what a command is to draw.
import { detectFormat } from '../../../adapters/detect.js';
import { type Drawable, drawableOf, readDrawable } from '../../../draw/drawable.js';
import type { Agraph } from '../../../graph/graph.js';
import { sniffEncoding } from '../../../text/encoding.js';
import { type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, readInput } from '../../input/inputs.js';
import { progressOf } from '../../output/progress.js';
import { show } from '../../output/terminal.js';
import { FAILED, raiseStatus } from '../../status.js';

export interface Subject extends Drawable {
  /** The input's path. */
  path: string;
  /** The DOT file as it is stored, if an installed Graphviz can read that. */
  bytes?: Uint8Array;
}

/** What may follow a graph and hide no part of it. */
const STRAY_CLOSERS = /^[\s};]*$/;

export function subjectOf(
  content: { graphs: Agraph[] } | undefined,
  path: string,
  flags: InputFlags,
): Subject | undefined {
  return content && { ...drawableOf(content.graphs, { ...flags, file: nameOf(path), onWarning: show }), path };
}

/** Undefined once an error has been reported. */
export async function readSubject(path: string, flags: InputFlags): Promise<Subject | undefined> {
  const file = nameOf(path);
  const bytes = readInput(path, flags);
  const options = { ...flags, file, onWarning: show, onProgress: progressOf('reading', file) };
  const from = flags.from ?? detectFormat(bytes, options);
  if (from !== 'dot') return subjectOf(await readGraphs(path, { ...flags, from }, bytes), path, flags);

  const drawable = await readDrawable(bytes, options);
  reportErrorsAfter(drawable, file);
  // Graphviz reads neither UTF-16 nor a byte-order mark.
  const { encoding, markLength } = sniffEncoding(bytes);
  return { ...drawable, path, bytes: encoding === 'utf-8' ? bytes.subarray(markLength) : undefined };
}

/** The graph is drawn all the same, as `dot` draws it. The command fails if the picture may lack a part. */
function reportErrorsAfter({ rest, text }: Drawable, file: string): void {
  if (!rest) return;
  const isHarmless = STRAY_CLOSERS.test(rest.text);
  for (const error of rest.errors) show({ file, ...error, severity: isHarmless ? 'warning' : 'error' }, text);
  if (!isHarmless) raiseStatus(FAILED);
}
