// What the preview's three parts say to each other: the extension, the layout worker and the page.
import type { Extent, LayoutInput } from '../../../../src/editor/preview/layout-input.js';
import type { Engine } from '../../../../src/vocabulary/engines.js';

/** What the toolbar and the commands set. */
export interface Choices {
  engine: Engine | null;
  extent: Extent;
  showsChanges: boolean;
}

export interface Picture extends Omit<LayoutInput, 'dot'> {
  /** As Graphviz wrote it, and so not to be trusted. */
  svg: string;
  warnings: string[];
}

/** The worker's answer to a `PreviewRequest`. */
export type Outcome = { picture: Picture } | { problem: string };

export type ToPage =
  | { type: 'choices'; choices: Choices; trueColours: boolean }
  | { type: 'clear' }
  | { type: 'drawing' }
  | { type: 'cancelled' }
  | PictureMessage
  | { type: 'problem'; text: string }
  | { type: 'highlight'; marks: string[] }
  | { type: 'export' };

export interface PictureMessage extends Pick<Picture, 'svg' | 'index' | 'caption' | 'warnings'> {
  type: 'picture';
  graphNames: (string | null)[];
  /** The zoom is kept for as long as this stays the same. */
  view: string;
}

export type FromPage =
  | { type: 'ready' }
  | { type: 'choose'; choices: Partial<Choices> }
  | { type: 'goToGraph'; index: number }
  | { type: 'goToObject'; mark: string }
  | { type: 'cancel' }
  | { type: 'redraw' }
  | { type: 'save'; svg: string | null };
