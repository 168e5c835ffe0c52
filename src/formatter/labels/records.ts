const RECORD_SHAPE = /\bshape"?\s*=\s*"?M?record\b/;
const LINK = /\b(?:URL|href)"?\s*=|\\L/;
const TAG = /<[^<>]*>/g;

/**
 * Whether a text has both record shapes and links. The tooltip of a record's link is the source of its label, white space
 * and all, and which labels belong to such nodes cannot be told statement by statement.
 */
export function mayShowLabelSource(source: string): boolean {
  return RECORD_SHAPE.test(source) && LINK.test(source.replace(TAG, ''));
}
