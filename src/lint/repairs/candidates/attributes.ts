// Attributes whose name is in pieces or has run into the value before it, and values in a program's syntax.
import type { IToken } from 'chevrotain';
import { isInvalidValue } from '../../../source/slips/attribute-types.js';
import { missingQuotesProblem, quoteAsTyped, type Slip } from '../../../source/slips/problems.js';
import { takesProse } from '../../../source/slips/unquoted-values.js';
import { insertion } from '../../../source/text-edits.js';
import * as T from '../../../syntax/lexer/tokens.js';
import { joinedAttribute } from '../../../syntax/mistakes/lexical-mistakes.js';
import { type Problem, replacement } from '../../../text/diagnostic.js';
import { cite, excerpt } from '../../../text/display.js';
import { matchFrom } from '../../../text/searching.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { valueMeantBy } from '../../../vocabulary/values/program-syntax.js';
import { COST } from '../costs.js';
import { attributeAt, type Candidate, type ErrorContext, previousToken, withEdit } from '../context.js';
import { whyQuoted } from './unquoted.js';

const NAME_WITH_PUNCTUATION = /(?:[@$]?[A-Za-z_]\w*(?:[-.:/]\w+)+|[@$][A-Za-z_]\w*)(?=\s*=)/y;
/** These are names only where nothing else can stand: after a string and a comma. */
const NAME_WITH_BLANK_OR_DIGIT = /(?<=",\s{0,80})(?:\d+[A-Za-z_]\w*|[A-Za-z_]\w*(?: \w+){1,3})(?=\s*=)/y;
const TWO_WORDS = /([a-z]+) ([a-z]+)(?=\s*=)/y;
/** How many tokens before the error a name may start. */
const LONGEST_NAME = 8;
const NEARBY = 80;

/** `my-ref="q"`, `xlink:href="q"` and `fill color=red`. */
export function* splitAttributeNames(context: ErrorContext): Generator<Candidate> {
  const { text, tokens, failure } = context;
  for (const index of [...tokens.keys()].slice(-LONGEST_NAME)) {
    const start = tokens[index]!.startOffset;
    const follows = previousToken(context, index).image;
    if (follows === '=' || !/[\s,;["]/.test(text.charAt(start - 1))) continue;
    const [name] = matchFrom(NAME_WITH_PUNCTUATION, text, start) ?? [];
    if (name !== undefined && failure <= start + name.length) {
      yield { slip: unquotedName(text, start, name), cost: 0 };
    }
    const [oddName] = matchFrom(NAME_WITH_BLANK_OR_DIGIT, text, start) ?? [];
    if (oddName !== undefined && !oddName.split(' ').some((word) => ATTRIBUTES.has(word))) {
      yield { slip: unquotedName(text, start, oddName), cost: COST.unusual };
    }
    const [words = '', first = '', second = ''] = matchFrom(TWO_WORDS, text, start) ?? [];
    if (!ATTRIBUTES.has(first + second)) continue;
    const span = { start, end: start + words.length };
    const help = `write ${first + second}`;
    const problem: Problem = { code: 'missing-value', message: "an attribute's name is one word", help, ...span };
    yield { slip: withEdit(problem, { ...span, text: first + second }, 'Join the words'), cost: 0 };
  }
}

function unquotedName(text: string, start: number, name: string): Slip {
  return missingQuotesProblem(text, { start, end: start + name.length }, `a name ${whyQuoted(name)} must be quoted`);
}

/** `shape=boxcolor=red` */
export function* joinedAttributes(context: ErrorContext): Generator<Candidate> {
  const { tokens } = context;
  const index = tokens.length - 2;
  const attribute = attributeAt(context, index);
  if (attribute === undefined || tokens.at(-1)!.tokenType !== T.Equals) return;
  const { image, startOffset, tokenType } = tokens[index]!;
  if (tokenType !== T.Name) return;
  for (let length = Math.max(1, image.length - NEARBY); length < image.length - 2; length++) {
    const name = image.slice(length);
    if (!ATTRIBUTES.has(name) || isInvalidValue(attribute, image.slice(0, length))) continue;
    const start = startOffset + length;
    const problem = joinedAttribute({ start, end: start + name.length }, 'unexpected-token', name);
    yield { slip: withEdit(problem, insertion(start, ' '), 'Add a space'), cost: COST.slight };
  }
}

/** In `[shape=box, fixedsize]` a value is missing, and in `[dashed]` a name. */
export function* loneWords(context: ErrorContext): Generator<Candidate> {
  const { text, tokens } = context;
  for (const index of [...tokens.keys()].slice(-2)) {
    const token = tokens[index]!;
    const span = { start: token.startOffset, end: T.endOf(token) };
    const standsAlone = /^[[,]$/.test(previousToken(context, index).image) && matchFrom(/\s*[,\]]/y, text, span.end);
    const list = tokens.slice(0, index).findLastIndex(({ image }) => image === '[' || image === ']');
    if (!standsAlone || tokens[list]?.image !== '[') continue;
    const written = tokens.slice(list, index).map(({ image }) => image);
    const meant = attributeMeantBy(token, written);
    if (meant === undefined) continue;
    const message = `${cite(token.image)} is half of an attribute, which is written as name=value`;
    const problem: Problem = { code: 'missing-value', message, help: `write ${excerpt(meant)}`, ...span };
    yield { slip: withEdit(problem, { ...span, text: meant }, `Write ${excerpt(meant)}`), cost: COST.slight };
  }
}

/** @param written The tokens of the list before it. */
function attributeMeantBy({ image, tokenType }: IToken, written: string[]): string | undefined {
  if (tokenType !== T.Name) return undefined;
  // Only a switch takes the one value and not the other.
  if (ATTRIBUTES.has(image))
    return !isInvalidValue(image, 'true') && isInvalidValue(image, '?') ? `${image}=true` : undefined;
  // After `label=big,` the word is more likely the rest of that value.
  const followsProse = takesProse(written.at(-4) ?? '') && !written.at(-2)!.startsWith('"');
  const name = ['style', 'shape', 'color'].find((attribute) => !isInvalidValue(attribute, image));
  return name === undefined || followsProse || written.includes(name) ? undefined : `${name}=${image}`;
}

/** Quotes around `(1.5, 2.5)` or `['filled']` would make the brackets part of the value, so this writes what they hold. */
export function withoutProgramSyntax(text: string, slip: Slip): Slip {
  const { code, start, end } = slip;
  const [, attribute] = /(\w+)"?\s*=\s*$/.exec(text.slice(Math.max(0, start - NEARBY), start)) ?? [];
  const typed = text.slice(start, end);
  const onlyQuotes = code === 'unquoted-name' && slip.fix.edits[0]?.text.startsWith('"');
  if (!onlyQuotes || attribute === undefined || !/['"([{]/.test(typed)) return slip;
  const meant = valueMeantBy(attribute, typed);
  if (meant === undefined) return slip;
  const quoted = quoteAsTyped(meant);
  const message = `${cite(typed)} is in another language's syntax`;
  return {
    ...slip,
    message,
    help: `write ${excerpt(quoted)}`,
    fix: replacement(slip, quoted, `Write ${excerpt(quoted)}`),
  };
}
