const LATIN_1 = /^(?:latin-?1|l1|iso[-_]?8859-1|iso-ir-100)$/i;
const UTF_8 = /^(?:utf-?8)?$/i;

/** What Graphviz takes a value of the attribute `charset` for. */
export function charsetKind(name: string): 'utf-8' | 'latin1' | 'other' {
  if (UTF_8.test(name)) return 'utf-8';
  return LATIN_1.test(name) ? 'latin1' : 'other';
}
