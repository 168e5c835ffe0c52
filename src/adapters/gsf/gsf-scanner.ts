// GSF ignores lines, so a property of several words shifts all that follows, and reading fails somewhere else.
// The lines still show the cause.
import type { Problem } from '../../text/diagnostic.js';
import { cite, counted } from '../../text/display.js';
import { LineIndex } from '../../text/line-index.js';
import type { FormatReadOptions } from '../options.js';
import { type Expected, Scanner } from '../common/scanner.js';

const ENDS_OF_EDGE = /^\d+\s+\d+(?:\s+|$)/;
const SEVERAL_WORDS_HELP =
  'put each property in double quotes, or read the file with a codec whose tokens is its number of words';

export interface Header {
  nodeCount: number;
  edgeCount: number;
  nodesHaveProperties: boolean;
  edgesHaveProperties: boolean;
  /** The offset after its last word. */
  end: number;
}

interface LongProperty {
  text: string;
  /** An offset on its line. */
  offset: number;
  words: number;
  wordsRead: number;
}

export class GsfScanner extends Scanner {
  /** That of the graph whose body is being read. */
  header: Header | null = null;

  /** Moves to the next word, which must be there. */
  advance(expected: Expected): Expected {
    return this.next() ? expected : this.truncated(expected);
  }

  override fail(message: string, help?: string, code: Problem['code'] = 'invalid-format'): never {
    const long = this.header && code === 'invalid-format' && findLongProperty(this.text, this.header, this.options);
    if (!long) return super.fail(message, help, code);
    const { line } = new LineIndex(this.text).position(long.offset);
    const cause = `${cite(long.text)} on line ${line} has ${long.words}, and a property is read as ${counted(long.wordsRead, 'word')}`;
    return super.fail(`${message}; the properties seem to have several words: ${cause}`, SEVERAL_WORDS_HELP, code);
  }
}

/** The first bare property with more words than are read, if the graph has a line for each vertex property and edge. */
function findLongProperty(text: string, header: Header, options: FormatReadOptions): LongProperty | null {
  const nodeLines = header.nodesHaveProperties ? header.nodeCount : 0;
  const nextLine = /\S[^\r\n]*/g;
  nextLine.lastIndex = header.end;
  let first: LongProperty | null = null;
  for (let i = 0; i < nodeLines + header.edgeCount; i++) {
    const line = nextLine.exec(text);
    const isEdge = i >= nodeLines;
    if (!line || (isEdge && !ENDS_OF_EDGE.test(line[0]))) return null;
    if (first || (isEdge && !header.edgesHaveProperties)) continue;
    const property = (isEdge ? line[0].replace(ENDS_OF_EDGE, '') : line[0]).trimEnd();
    const words = property.startsWith('"') ? 1 : countWords(property);
    const wordsRead = (isEdge ? options.edgeCodec : options.nodeCodec)?.tokens ?? 1;
    if (words > wordsRead) first = { text: property, offset: line.index, words, wordsRead };
  }
  return first;
}

function countWords(text: string): number {
  const word = /[^ \t\v\f]+/g;
  let count = 0;
  while (word.test(text)) count++;
  return count;
}
