import type { Rule } from '../../rule.js';
import { brokenLink } from './addresses/broken-link.js';
import { unusableImage } from './addresses/unusable-image.js';
import { escapedLineBreak } from './escaped-line-break.js';
import { invalidHtmlLabel } from './invalid-html-label.js';
import { invalidRecordLabel } from './invalid-record-label.js';
import { invalidValue } from './invalid-value.js';
import { lostBackslash } from './lost-backslash.js';
import { needsNewerGraphviz } from './versions/needs-newer-graphviz.js';
import { quotedHtml } from './quoted-html.js';
import { unknownAttribute } from './unknown-attribute.js';
import { unknownPort } from './unknown-port.js';

/** The rules about the names and values of attributes, labels among them. */
export const VALUE_RULES: readonly Rule[] = [
  unknownAttribute,
  invalidValue,
  invalidHtmlLabel,
  invalidRecordLabel,
  unknownPort,
  lostBackslash,
  escapedLineBreak,
  quotedHtml,
  unusableImage,
  brokenLink,
  needsNewerGraphviz,
];
