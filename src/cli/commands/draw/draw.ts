import { listed } from '../../../text/display.js';
import { orStdin } from '../../input/inputs.js';
import { STDOUT_PATH } from '../../output/terminal.js';
import { UsageError } from '../../status.js';
import { drawFile, type DrawingFlags } from './draw-file.js';
import { PICTURE_FORMATS, type PictureFormat, pictureFormatOfPath } from './picture-formats.js';

export interface DrawFlags extends DrawingFlags {
  to?: PictureFormat;
  output?: string;
}

export async function draw(path: string | undefined, flags: DrawFlags): Promise<void> {
  const { output = STDOUT_PATH } = flags;
  const format = flags.to ?? (output === STDOUT_PATH ? 'svg' : pictureFormatOfPath(output));
  if (format === undefined) {
    throw new UsageError(`the extension of ${output} is not ${listed(PICTURE_FORMATS, 'or')}; say which with --to`);
  }
  const [input] = orStdin(path === undefined ? [] : [path]);
  await drawFile({ input: input!, output, format, replacesPicture: true }, flags);
}
