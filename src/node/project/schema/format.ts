import { HTML_LABELS, LAYOUTS, LINE_ENDS, MAX_INDENT, QUOTES, SEMICOLONS } from '../../../formatter/options.js';
import { section } from './json-schema.js';

export const FORMAT_SECTION = section('The style of agdot fmt.', {
  indent: { description: 'Columns for each level.', type: 'integer', minimum: 0, maximum: MAX_INDENT, default: 2 },
  tabs: { description: 'Indent with tabs.', type: 'boolean', default: false },
  width: { description: 'The column past which lines break.', type: 'integer', minimum: 1, default: 100 },
  lineEnds: { description: "auto follows the file's first line.", type: 'string', enum: LINE_ENDS, default: 'auto' },
  quotes: { description: 'as-needed drops needless quotes.', type: 'string', enum: QUOTES, default: 'preserve' },
  layout: {
    description: "preserve keeps the author's lines and aligned columns.",
    type: 'string',
    enum: LAYOUTS,
    default: 'reflow',
  },
  semicolons: {
    description: 'never has them only between statements on one line.',
    type: 'string',
    enum: SEMICOLONS,
    default: 'always',
  },
  htmlLabels: {
    description: 'indent indents HTML tables of several lines.',
    type: 'string',
    enum: HTML_LABELS,
    default: 'preserve',
  },
});
