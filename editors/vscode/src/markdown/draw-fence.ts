import { type Uri, workspace } from 'vscode';
import { findSettings } from '../../../../src/editor/project/find-settings.js';
import { readDocument } from '../../../../src/embedded/host-document.js';
import { HOSTS } from '../../../../src/embedded/hosts.js';
import { readFile } from '../files.js';
import type { Layouts } from '../preview/layouts.js';

export interface Drawing {
  /** As Graphviz wrote it, and so not to be trusted. Null if the note says why there is none. */
  svg: string | null;
  note: string;
}

/** The Markdown preview has no button to cancel with, and the other fences are waiting. */
const MOST_SECONDS = 30;

/**
 * Null for a fragment or a sketch, which is meant to be read as code.
 * @param fence As Markdown, with its opening and closing lines.
 */
export async function drawFence(fence: string, uri: Uri, layouts: Layouts): Promise<Drawing | null> {
  const [block] = (await readDocument(fence, HOSTS.markdown)).blocks;
  if (!block?.isWholeGraph) return null;
  const settings = await findSettings(uri.toString(), null, readFile).catch(() => null);
  const preferences = workspace.getConfiguration('agdot.preview');
  const timer = setTimeout(() => layouts.cancel(), MOST_SECONDS * 1000);
  const outcome = await layouts.run({
    text: block.dot,
    saved: null,
    cursor: 0,
    extent: 'automatic',
    engine: null,
    defaultEngine: block.engine ?? settings?.lint.engine ?? 'dot',
    maxObjects: preferences.get<number>('maxObjects')!,
    depth: preferences.get<number>('depth')!,
    limits: settings?.limits ?? {},
  });
  clearTimeout(timer);
  if (!outcome) return { svg: null, note: `The layout was stopped after ${MOST_SECONDS} seconds.` };
  if ('problem' in outcome) return { svg: null, note: outcome.problem };
  return { svg: outcome.picture.svg, note: outcome.picture.caption };
}
