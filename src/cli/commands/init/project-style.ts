import { type FormatStyle, MAX_INDENT } from '../../../formatter/options.js';
import { Habits } from '../../../source/habits.js';
import { indexText } from '../../../source/origins/indexed-source.js';
import { Votes } from '../../../source/votes.js';
import type { ParseOptions } from '../../../syntax/report.js';
import { decodeDot, reportFor } from '../../../syntax/source.js';

/** Columns of blanks for each level, or tabs. */
type Indentation = number | 'tabs';

/** The style that a project's files have. Each file has one vote, whatever its size, which its first graph decides. */
export class ProjectStyle {
  private readonly indentation = new Votes<Indentation>();
  private readonly semicolons = new Votes<'always' | 'never'>();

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
    for (const mark of habits.votesOn('semicolon').winners) this.semicolons.add(mark === ';' ? 'always' : 'never');
  }

  /** What no file shows is left out. Semicolons that the files are split over stay as they are. */
  get style(): FormatStyle {
    const style: FormatStyle = {};
    const [indentation] = this.indentation.winners;
    if (indentation === 'tabs') style.tabs = true;
    else if (indentation !== undefined) style.indent = indentation;
    const [semicolons, rival] = this.semicolons.winners;
    if (semicolons) style.semicolons = rival ? 'preserve' : semicolons;
    return style;
  }
}

/** A step of no width, or of a huge one, shows no style that a team would want kept. */
function indentationOf(step: string): Indentation[] {
  if (step.includes('\t')) return ['tabs'];
  return step.length > 0 && step.length <= MAX_INDENT ? [step.length] : [];
}
