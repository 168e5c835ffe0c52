// Tells an edge list by its text, without the parser.

/** A first line that names the ends, for a file whose name says nothing. */
export function headerWith(separators: string): RegExp {
  const ends = `"?(?:source|from)"? *[${separators}] *"?(?:target|to)"? *(?:[${separators}\\r\\n]|$)`;
  return new RegExp(`^[\\r\\n]*(?:[^\\r\\n{}]{0,200}[${separators}])? *${ends}`, 'i');
}
