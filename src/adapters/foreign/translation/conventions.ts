/** What a program means by its values, where they alone cannot tell. */
export interface Conventions {
  /** The unit of every size. Without it, sizes that are too large to be inches are pixels. */
  unit?: 'pixels' | 'inches';
  /** Whether a node's `color` is its fill, in any notation. Without it, only one in CSS's own is. */
  colourFills?: boolean;
  /** The attribute that the program shows on an edge. */
  edgeLabel?: string;
}
