// What the preview's three parts say to each other: the extension, the layout worker and the page.
import type { Extent } from '../../../../src/editor/preview/layout-input.js';
import type { SearchResult } from '../../../../src/explorer/search.js';
import type { Drawing } from '../../../../src/page/page.js';
import type { Engine } from '../../../../src/vocabulary/engines.js';

export type { Outcome, Picture } from '../../../../src/editor/preview/previewer.js';

/** What the toolbar and the commands set. */
export interface Choices {
  engine: Engine | null;
  extent: Extent;
  showsChanges: boolean;
}

/** What the page has VS Code keep, so that the preview comes back after a reload. */
export interface State {
  /** That of the document. */
  uri: string;
  choices: Choices;
}

export type ToPage =
  | { type: 'state'; state: State }
  | { type: 'clear' }
  | { type: 'drawing' }
  | { type: 'cancelled' }
  | PictureMessage
  | { type: 'problem'; text: string }
  | { type: 'highlight'; marks: string[] }
  | { type: 'matches'; query: string; result: SearchResult }
  | { type: 'export' };

export interface PictureMessage extends Drawing {
  type: 'picture';
  graphNames: (string | null)[];
  index: number;
  caption: string;
  /** Whether a dark theme swaps its light and dark, until the user says otherwise. */
  adaptsToDark: boolean;
  /** The zoom is kept for as long as this stays the same. */
  view: string;
}

export type FromPage =
  | { type: 'ready' }
  | { type: 'choose'; choices: Partial<Choices> }
  | { type: 'goToGraph'; index: number }
  | { type: 'goToObject'; mark: string; keepsFocus: boolean }
  | { type: 'search'; query: string }
  | { type: 'cancel' }
  | { type: 'redraw' }
  | { type: 'save'; svg: string | null };
