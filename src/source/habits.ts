import type { SourceIndex, Statement } from './origins/index.js';
import type * as Ast from '../syntax/ast.js';
import { isBare, spell } from '../syntax/quoting.js';
import { visit } from '../syntax/visit.js';
import type { Value } from '../text/value.js';
import type { IndexedSource } from './origins/indexed-source.js';
import { readGap } from './gap.js';
import { endWithSeparator, hasSeparator, indentBefore, indentOfLine, lineEndAfter, newlineOf } from './lines.js';
import { Votes } from './votes.js';

/** What an author may do in several ways, and how it is done where the graph has no example. */
const USUAL = {
  indent: '  ',
  semicolon: ';',
  /** Either side of `->`. */
  aroundOperator: ' ',
  beforeList: ' ',
  /** After `[` and before `]`. */
  insideList: '',
  betweenAttributes: ', ',
  equals: '=',
  // The quote that is put around a string that needs none.
  nameQuote: '',
  wordQuote: '',
  numberQuote: '',
};

type Habit = keyof typeof USUAL;
/** What is voted on: a habit, or a special case of one. */
export type Topic =
  | Habit
  | 'semicolon at a line end'
  | 'equals in a statement'
  | 'before a closing bracket'
  | 'comma within a line'
  | 'comma at a line end'
  | `quote of ${string}`;

/** So many statements of each type are looked at. */
const SAMPLE_SIZE = 40;
const ONLY_PUNCTUATION = /^[ \t,;=]*$/;

function quoteHabitOf(value: string): Habit {
  return /^[-.\d]/.test(value) ? 'numberQuote' : 'wordQuote';
}

const HABITS = new WeakMap<SourceIndex, Habits>();

export function habitsOf(source: IndexedSource, index: SourceIndex): Habits {
  const habits = HABITS.get(index) ?? new Habits(source, index);
  HABITS.set(index, habits);
  return habits;
}

/** The way that the author of one graph types, and the spelling of new text in that way. */
export class Habits {
  readonly newline: string;
  private readonly votes = new Map<Topic, Votes<string>>();

  constructor(
    private readonly source: IndexedSource,
    private readonly sourceIndex: SourceIndex,
  ) {
    this.newline = newlineOf(source.text);
    for (const statement of sampleOf(sourceIndex)) this.observe(statement);
  }

  of(habit: Habit): string {
    // Line ends show this habit best, since no style has a `;` in `-> { a b }` and every style has one in `x=1; y=2`.
    const clearest = habit === 'semicolon' ? this.votesOn('semicolon at a line end').clearWinner : undefined;
    return clearest ?? this.commonest(habit) ?? USUAL[habit];
  }

  votesOn(topic: Topic): Votes<string> {
    return this.votes.get(topic) ?? new Votes();
  }

  get operator(): string {
    const space = this.of('aroundOperator');
    return space + (this.sourceIndex.root.desc.directed ? '->' : '--') + space;
  }

  /** @param replaced The name that it takes the place of, whose quotes it keeps. */
  name(name: Value, replaced?: Ast.AstId): string {
    return spelled(name, this.of('nameQuote'), replaced);
  }

  value(name: string, value: Value, replaced?: Ast.AstId): string {
    const quote = this.commonest(`quote of ${name}`) ?? this.commonest(quoteHabitOf(String(value)));
    return spelled(value, quote ?? this.of('numberQuote'), replaced);
  }

  attribute(name: string, value: Value): string {
    return spell(name) + this.of('equals') + this.value(name, value);
  }

  /** A graph's `name=value`, which many authors space otherwise than those in lists. */
  statement(name: string, value: Value): string {
    return spell(name) + (this.commonest('equals in a statement') ?? this.of('equals')) + this.value(name, value);
  }

  /** Such as ` [a=1, b=2]`, or nothing. */
  list(entries: (readonly [string, Value])[]): string {
    if (entries.length === 0) return '';
    const attributes = entries.map(([name, value]) => this.attribute(name, value));
    const padding = this.of('insideList');
    return `${this.of('beforeList')}[${padding}${attributes.join(this.of('betweenAttributes'))}${padding}]`;
  }

  private commonest(topic: Topic): string | undefined {
    return this.votes.get(topic)?.ranking[0];
  }

  private vote(topic: Topic, way: string): void {
    const votes = this.votesOn(topic);
    votes.add(way);
    this.votes.set(topic, votes);
  }

  private voteOnGap(topic: Topic, start: number, end: number): void {
    const gap = this.source.slice({ start, end });
    // Runs of blanks line up columns, and are no habit.
    if (ONLY_PUNCTUATION.test(gap)) this.vote(topic, gap.replace(/[ \t]+/g, ' '));
  }

  private voteOnQuotes(topic: Topic, id: Ast.AstId): void {
    if (id.kind !== 'html' && isBare(id.value)) this.vote(topic, quoteOf(id));
  }

  private observe(statement: Statement): void {
    const { source } = this;
    const semicolon = hasSeparator(source, statement) ? ';' : '';
    const endsLine = lineEndAfter(source, endWithSeparator(source, statement)) !== null;
    this.vote('semicolon', semicolon);
    if (endsLine) this.vote('semicolon at a line end', semicolon);
    const indent = indentBefore(source.text, statement.start);
    if (indent !== null) {
      const outer = indentOfLine(source.text, statement.block.syntax.start);
      if (indent.startsWith(outer)) this.vote('indent', indent.slice(outer.length));
    }
    const syntax = source.syntaxOf(statement);
    if (syntax.type === 'Attribute') this.voteOnGap('equals in a statement', syntax.name.end, syntax.value.start);
    visit(syntax, (node) => this.observeSyntax(node));
  }

  private observeSyntax(node: Ast.AstNode): void {
    const { text } = this.source;
    if (node.type === 'NodeRef') {
      this.voteOnQuotes('nameQuote', node.id);
    } else if (node.type === 'EdgeStatement') {
      this.vote('aroundOperator', text[node.ends[0]!.end] === '-' ? '' : ' ');
    } else if (node.type === 'Attribute') {
      this.voteOnGap('equals', node.name.end, node.value.start);
      this.voteOnQuotes(quoteHabitOf(node.value.value), node.value);
      this.voteOnQuotes(`quote of ${node.name.value}`, node.value);
    } else if (node.type === 'AttributeList') {
      const [first, second] = node.attributes;
      this.vote('beforeList', /\s/.test(text.charAt(node.start - 1)) ? ' ' : '');
      if (first) this.voteOnGap('insideList', node.start + 1, first.start);
      if (first) this.voteOnGap('before a closing bracket', node.attributes.at(-1)!.end, node.end - 1);
      if (first && second && first.end < second.start) this.voteOnGap('betweenAttributes', first.end, second.start);
      this.observeCommas(node);
    }
  }

  private observeCommas({ attributes }: Ast.AstAttributeList): void {
    const { text } = this.source;
    for (const [i, { start }] of attributes.slice(1).entries()) {
      const { end } = attributes[i]!;
      const next = text.charAt(readGap(text, end, start, false).end);
      const separator = next === ',' || next === ';' ? next : '';
      if (text.slice(end, start).includes('\n')) this.vote('comma at a line end', separator);
      else this.vote('comma within a line', text[start - 1] === separator ? `${separator} without a blank` : separator);
    }
  }
}

/** A string that needs no quotes gets those of the one that it replaces, or else the usual ones. */
function spelled(value: Value, usualQuote: string, replaced?: Ast.AstId): string {
  const shortest = spell(value);
  if (shortest !== value) return shortest;
  const hadChoice = replaced !== undefined && replaced.kind !== 'html' && isBare(replaced.value);
  const quote = hadChoice ? quoteOf(replaced) : usualQuote;
  return quote + shortest + quote;
}

function quoteOf({ kind }: Ast.AstId): string {
  return kind === 'name' || kind === 'numeral' ? '' : '"';
}

/** The first statements of each type, except those that hold subgraphs. */
function sampleOf(sourceIndex: SourceIndex): Statement[] {
  const sample: Statement[] = [];
  const counts = new Map<string, number>();
  for (const { statements } of sourceIndex.blocks.flat()) {
    for (const statement of statements) {
      const count = counts.get(statement.type) ?? 0;
      if (count >= SAMPLE_SIZE || statement.blocks.length > 0) continue;
      counts.set(statement.type, count + 1);
      sample.push(statement);
    }
  }
  return sample;
}
