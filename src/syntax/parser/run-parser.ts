import { ParseListener } from './listener.js';
import { DotParser } from './parser.js';
import { type ParseOptions, Report, StopParsing } from '../report.js';

// A callback may start a parse while another is under way, so each takes a parser of its own.
const idleParsers: DotParser[] = [];

/** Parses `report.text`, telling `listener` what it finds and `report` what is wrong. */
export function runParser(report: Report, listener: ParseListener): void {
  const parser = idleParsers.pop() ?? new DotParser();
  try {
    parser.run(report, listener);
  } catch (error) {
    if (isStackOverflow(error) && parser.deepest > HARMLESS_NESTING) report.errors.push(TOO_DEEP);
    else if (!(error instanceof StopParsing)) throw error;
  }
  idleParsers.push(parser);
}

export function parses(text: string, options: ParseOptions): boolean {
  const report = new Report(text, options);
  runParser(report, new ParseListener());
  return !report.failed;
}

const TOO_DEEP = {
  code: 'limit-exceeded',
  message: 'subgraphs are nested deeper than the JavaScript stack allows, whatever maxNesting says',
  start: 0,
  end: 0,
} as const;

/** What V8, JavaScriptCore and SpiderMonkey throw. */
const STACK_OVERFLOW = /^(?:RangeError: Maximum call stack size exceeded\.?|InternalError: too much recursion)$/;

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && STACK_OVERFLOW.test(`${error.name}: ${error.message}`);
}

/** Any stack holds this many levels of subgraphs. With no more, an overflow comes from the caller or a callback. */
const HARMLESS_NESTING = 64;
