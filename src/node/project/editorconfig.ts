import type { FormatStyle } from '../../formatter/options.js';
import { styleOf } from './meaning/editorconfig-style.js';

/** The style that .editorconfig files give a file. */
export async function editorconfigStyle(path: string, cache: Map<string, never>): Promise<FormatStyle> {
  const { parseSync } = await import('editorconfig');
  return styleOf(parseSync(path, { cache }));
}
