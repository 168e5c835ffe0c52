/** XML cannot hold these, so one of them would spoil an HTML label or a whole SVG. They have no glyph either. */
const UNDRAWABLE = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
const REPLACEMENT = '\ufffd';

/** What a label can show of `text`, with each kind of line break as `\n`. */
export function drawable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(UNDRAWABLE, REPLACEMENT);
}
