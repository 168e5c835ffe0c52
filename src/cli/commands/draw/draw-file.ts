// Takes one input to one picture, for every command that can draw.
import { outputOf } from '../../../draw/rendering.js';
import type { Agraph } from '../../../graph/graph.js';
import { attempt, reportFailure } from '../../attempt.js';
import type { InputFlags } from '../../input/graph-inputs.js';
import { nameOf } from '../../input/inputs.js';
import { show } from '../../output/terminal.js';
import type { LayoutFlags } from './definition.js';
import { type Destination, prepareToWrite } from './destination.js';
import { pictureMakerFor } from './make-picture.js';
import { readSubject, subjectOf } from './subject.js';

export interface DrawingFlags extends InputFlags, LayoutFlags {
  force?: boolean;
  outDir?: string;
}

export interface Drawing extends Destination {
  input: string;
}

/**
 * Returns whether the picture was written.
 * @param read Gives the graphs to draw in place of the input's own, or undefined once it has reported an error.
 */
export async function drawFile(
  drawing: Drawing,
  flags: DrawingFlags,
  read?: (path: string, flags: InputFlags) => Promise<{ graphs: Agraph[] } | undefined>,
): Promise<boolean> {
  const { input, output, format } = drawing;
  // What can be refused is refused before the layout, which may be long.
  const makePicture = pictureMakerFor(format, flags);
  const write = attempt(output, () => prepareToWrite(drawing, input, flags));
  if (!write) return false;

  const file = nameOf(input);
  try {
    const subject = read ? subjectOf(await read(input, flags), input, flags) : await readSubject(input, flags);
    if (!subject) return false;
    const onBrokenLabels = (error: unknown): void => reportFailure(file, error);
    const rendering = await makePicture(subject);
    const picture = await outputOf(rendering, subject, { ...flags, file, onWarning: show, onBrokenLabels });
    return attempt(output, () => write(picture)) ?? false;
  } catch (error) {
    reportFailure(file, error);
    return false;
  }
}
