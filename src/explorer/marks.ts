// A mark links an object of a picture to the graph. It travels through Graphviz as the last word of the object's
// `class`, which leaves the graph's own ids and classes as they are, and tells parallel edges apart.

const PREFIX = 'agdot-';
const LAST_MARK = /(?:^| )(agdot-\d+)$/;

/** The marks of an edge and of its ends. */
export interface MarkedEdge {
  edge: string;
  tail: string;
  head: string;
}

export function markNumbered(number: number): string {
  return PREFIX + number;
}

export function numberOfMark(mark: string): number {
  return Number(mark.slice(PREFIX.length));
}

/** The mark in the value of a `class` attribute, of DOT or of SVG. */
export function markIn(classes: string): string | undefined {
  return LAST_MARK.exec(classes)?.[1];
}

export function withoutMark(classes: string): string {
  return classes.replace(LAST_MARK, '');
}
