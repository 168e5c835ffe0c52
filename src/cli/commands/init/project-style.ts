import { type FormatStyle, MAX_INDENT } from '../../../formatter/options.js';
import { Habits, type Topic } from '../../../source/habits.js';
import { indexText } from '../../../source/origins/indexed-source.js';
import { Votes } from '../../../source/votes.js';
import type { ParseOptions } from '../../../syntax/report.js';
import { decodeDot, reportFor } from '../../../syntax/source.js';

/** Columns of blanks for each level, or tabs. */
type Indentation = number | 'tabs';

type Semicolons = NonNullable<FormatStyle['semicolons']>;
type Equals = NonNullable<FormatStyle['equals']>;
type Commas = NonNullable<FormatStyle['commas']>;
type Brackets = NonNullable<FormatStyle['brackets']>;

const SEMICOLONS_BY_SPELLING: Record<string, Semicolons> = { ';': 'always', '': 'never' };
const EQUALS_BY_SPELLING: Record<string, Equals> = { '=': 'tight', ' = ': 'spaced' };
const COMMAS_BY_SPELLING: Record<string, Commas> = { ',': 'always', '': 'never' };
const BRACKETS_BY_SPELLING: Record<string, Brackets> = { '': 'tight', ' ': 'spaced' };

/** The style that a project's files have. Each file has one vote, whatever its size, which its first graph decides. */
export class ProjectStyle {
  private readonly indentation = new Votes<Indentation>();
  private readonly semicolons = new Votes<Semicolons>();
  private readonly equals = new Votes<Equals>();
  private readonly commas = new Votes<Commas>();
  private readonly brackets = new Votes<Brackets>();

  /** @throws {@link DotError} for a file that is not valid DOT, which then has no vote. */
  add(bytes: Uint8Array, options: ParseOptions): void {
    const report = reportFor(decodeDot(bytes, options), options);
    const indexed = indexText(report);
    report.settle();
    const [index] = indexed.indexes;
    if (!index) return;

    const habits = new Habits(indexed, index);
    const [indentation] = habits.votesOn('indent').ranking.flatMap(indentationOf);
    if (indentation !== undefined) this.indentation.add(indentation);
    const semicolon = spellingOf(habits, ['semicolon at a line end']);
    if (semicolon !== undefined) this.semicolons.add(SEMICOLONS_BY_SPELLING[semicolon] ?? 'preserve');
    const equals = spellingOf(habits, ['equals', 'equals in a statement']);
    if (equals !== undefined) this.equals.add(EQUALS_BY_SPELLING[equals] ?? 'preserve');
    const comma = spellingOf(habits, ['comma within a line', 'comma at a line end']);
    if (comma !== undefined) this.commas.add(COMMAS_BY_SPELLING[comma] ?? 'preserve');
    const padding = spellingOf(habits, ['insideList', 'before a closing bracket']);
    if (padding !== undefined) this.brackets.add(BRACKETS_BY_SPELLING[padding] ?? 'preserve');
  }

  /** What no file shows is left out. What the files are split over stays as it is. */
  get style(): FormatStyle {
    const style: FormatStyle = {};
    const [indentation] = this.indentation.winners;
    if (indentation === 'tabs') style.tabs = true;
    else if (indentation !== undefined) style.indent = indentation;
    const [semicolons, rival] = this.semicolons.winners;
    if (semicolons) style.semicolons = rival ? 'preserve' : semicolons;
    if (this.equals.ranking.length > 0) style.equals = this.equals.clearWinner ?? 'preserve';
    if (this.commas.ranking.length > 0) style.commas = this.commas.clearWinner ?? 'preserve';
    if (this.brackets.ranking.length > 0) style.brackets = this.brackets.clearWinner ?? 'preserve';
    return style;
  }
}

/** The way that a file clearly has in each of these places, or else `mixed`. Undefined if it has none of them. */
function spellingOf(habits: Habits, topics: Topic[]): string | undefined {
  const shown = topics.map((topic) => habits.votesOn(topic)).filter(({ ranking }) => ranking.length > 0);
  const [way, rival] = new Set(shown.map((votes) => votes.clearWinner ?? 'mixed'));
  return rival === undefined ? way : 'mixed';
}

/** A step of no width, or of a huge one, shows no style that a team would want kept. */
function indentationOf(step: string): Indentation[] {
  if (step.includes('\t')) return ['tabs'];
  return step.length > 0 && step.length <= MAX_INDENT ? [step.length] : [];
}
