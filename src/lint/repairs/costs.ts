// How unlike the DOT that people write a repair's result is. All costs are on one scale.
import type { AstId, AstNodeRef, AstStatement } from '../../syntax/ast.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { StopParsing } from '../../syntax/report.js';
import { appliesIn, ATTRIBUTES, PLACES_OF_TARGET } from '../../vocabulary/attributes.js';
import { isInvalidValue } from '../../source/slips/attribute-types.js';
import { attributesOf } from '../../syntax/attributes.js';

export const COST = {
  /** Settles a tie. */
  slight: 0.25,
  /** A string that is written nowhere else in the text. */
  unfamiliar: 0.75,
  unusual: 1,
  odd: 2,
  unlikely: 3,
  /** The text still has an error, on a later line or on the same. It may be another slip. */
  laterError: 5,
  errorOnLine: 8,
  /** A repair that costs this much by itself is not tried. */
  absurd: 10,
} as const;

/** What suggests that a new string has swallowed the DOT after it. A global pattern counts each match. */
const SIGNS_OF_CODE: [RegExp, number][] = [
  [/->|\s--\s/g, COST.unlikely],
  [/\[\s*\w+\s*=/g, COST.unlikely],
  [/[\w"]\s*=/, COST.unusual],
  [/(?<!&#?\w{1,10});/g, COST.unusual],
  [/(?:[,=[{]|(?<!&#?\w{1,10});)\s*$/, COST.odd],
  [/\s\/[/*]/, COST.odd],
  [/^\s|\s$/, COST.unusual],
  [/\n/, COST.unusual],
];

/** The next attribute of a list, with a name that lacks its quotes. */
const CUSTOM_ATTRIBUTE = /,\s*[A-Za-z_]\w*(?:[-.:]\w+)+=|",\s*[\w@$][\w ./-]{0,40}=\\?"/;
const MOST_BLANK_GAPS = 2;
const PAIRS = ['()', '[]', '{}'];

/** The cost of making a string of `content`, as a name or else as the value of `attribute`. */
export function costOfString(nearbyText: string, content: string, attribute?: string): number {
  let cost = 0;
  for (const [sign, weight] of SIGNS_OF_CODE) {
    cost += weight * (content.match(sign)?.length ?? 0);
  }
  for (const pair of PAIRS) {
    if (content.split(pair[0]!).length !== content.split(pair[1]!).length) cost += COST.odd;
  }
  const assigned = [...content.matchAll(/[\s,;[](\w+)\s*=/g)];
  if (assigned.some(([, name]) => ATTRIBUTES.has(name!)) || CUSTOM_ATTRIBUTE.test(content)) cost += COST.absurd;
  if (attribute !== undefined && isInvalidValue(attribute, content)) cost += COST.odd;
  const isWrittenElsewhere = nearbyText.includes(`"${content}"`);
  return isWrittenElsewhere ? cost : cost + COST.unfamiliar;
}

/** Whether a string seems to have run on to the next one's opening quote, or an HTML string to an arrow. */
function isRunawayString(content: string): boolean {
  const endsInOperator =
    /(?:\w ?=|->| --)$/.test(content.trimEnd()) || (content.endsWith('-') && /[\n\]]/.test(content));
  const hasLeftStatement =
    /[\];][ \t\r]*\n/.test(content) && /[\s-]$/.test(content) && !/>\s*$/.test(content.slice(-200));
  return endsInOperator || hasLeftStatement;
}

/** Adds up what is odd about the statements that start up to `limit`, and stops the parser at `stopOffset`. */
export class RepairScorer extends ParseListener {
  cost = 0;
  /** How many of the oddities hardly ever occur in sound text. */
  symptoms = 0;
  private previousEnd = 0;
  private blankGaps = 0;

  constructor(
    private readonly text: string,
    private readonly limit: number,
    private readonly stopOffset: number,
  ) {
    super();
  }

  override node({ id }: AstNodeRef): void {
    this.weighId(id);
  }

  override statement(statement: AstStatement): void {
    if (statement.start > this.stopOffset) throw new StopParsing();
    if (statement.start > this.limit) return;
    if (statement.start >= this.previousEnd && this.previousEnd > 0) this.cost += this.costOfGap(statement.start);
    this.previousEnd = statement.end;
    for (const { name, value } of attributesOf(statement)) {
      const known = ATTRIBUTES.get(name.value);
      if (!known || !appliesIn(known, PLACES_OF_TARGET[targetOf(statement)])) this.cost += COST.unusual;
      this.weighId(value);
    }
  }

  private weighId({ value, start }: AstId): void {
    if (start > this.limit || !isRunawayString(value)) return;
    this.symptoms++;
    this.cost += COST.laterError;
  }

  /** Statements seldom share a line without a ';' or a bracket between them, and hardly ever touch. */
  private costOfGap(start: number): number {
    const gap = this.text.slice(this.previousEnd, start);
    if (!/^[ \t]*$/.test(gap) || /[\]}]/.test(this.text.charAt(this.previousEnd - 1))) return 0;
    if (gap === '') {
      this.symptoms++;
      return COST.unlikely;
    }
    this.blankGaps++;
    // A long row of names is a style.
    return this.blankGaps <= MOST_BLANK_GAPS ? COST.odd : 0;
  }
}

function targetOf(statement: AstStatement): keyof typeof PLACES_OF_TARGET {
  if (statement.type === 'DefaultsStatement') return statement.target;
  if (statement.type === 'EdgeStatement') return 'edge';
  return statement.type === 'NodeStatement' ? 'node' : 'graph';
}
