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
  directed: boolean;
  nodeCount: number;
  edgeCount: number;
  nodesHaveProperties: boolean;
  edgesHaveProperties: boolean;
  /** The offset after its last word. */
  end: number;
}

/** A bare property with more words than are read. */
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
  advance(expected: Expected): void {
    const hasWord = this.nextWord();
    if (!hasWord) this.truncated(expected);
  }

  /** The word as 1 or 0. */
  flag(expected: Expected): boolean {
    const { word } = this;
    if (word !== '0' && word !== '1') this.unexpected(expected);
    return word === '1';
  }

  nextFlag(expected: Expected): boolean {
    this.advance(expected);
    return this.flag(expected);
  }

  nextNumber(expected: Expected): number {
    this.advance(expected);
    return this.number(expected);
  }

  nextNodeIndex(nodeCount: number, expected: Expected): number {
    this.advance(expected);
    return this.nodeIndex(nodeCount, expected);
  }

  /** Adds the likely cause to the message, if that is a property of several words. */
  override fail(message: string, help?: string, code: Problem['code'] = 'invalid-format'): never {
    const { text, header, options } = this;
    const long = header && code === 'invalid-format' ? findLongProperty(text, header, options) : null;
    if (!long) return super.fail(message, help, code);
    const { line } = new LineIndex(text).position(long.offset);
    const found = `${cite(long.text)} on line ${line} has ${long.words}`;
    const cause = `${found}, and a property is read as ${counted(long.wordsRead, 'word')}`;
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
    if (!line) return null;
    const [content] = line;
    const isEdge = i >= nodeLines;
    if (isEdge && !ENDS_OF_EDGE.test(content)) return null;
    // After a find, the loop goes on only to check the layout.
    if (first || (isEdge && !header.edgesHaveProperties)) continue;
    const property = (isEdge ? content.replace(ENDS_OF_EDGE, '') : content).trimEnd();
    const words = property.startsWith('"') ? 1 : countWords(property);
    const codec = isEdge ? options.edgeCodec : options.nodeCodec;
    const wordsRead = codec?.tokens ?? 1;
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
