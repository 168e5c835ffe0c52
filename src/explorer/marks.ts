// A mark links an object of a picture to the source. It travels through Graphviz as the last word of the object's
// `class`, which leaves the graph's own ids and classes as they are, and tells parallel edges apart.

const LAST_MARK = /(?:^| )(agdot-\d+)$/;

export function markNumbered(number: number): string {
  return `agdot-${number}`;
}

/** The mark in the value of a `class` attribute, of DOT or of SVG. */
export function markIn(classes: string): string | undefined {
  return LAST_MARK.exec(classes)?.[1];
}

export function withoutMark(classes: string): string {
  return classes.replace(LAST_MARK, '');
}
