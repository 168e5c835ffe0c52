// What indentation and semicolons a project's files use. Each file has one vote, whatever its size.
import { indentationOf, leadOf } from '../../../formatter/columns.js';
import { readGap } from '../../../source/gap.js';
import { type FormatStyle, MAX_INDENT } from '../../../formatter/options.js';
import { isBareSubgraph } from '../../../formatter/semicolons.js';
import type { AstBody, AstStatement } from '../../../syntax/ast.js';
import { ParseListener } from '../../../syntax/parser/listener.js';
import { runParser } from '../../../syntax/parser/run-parser.js';
import type { ParseOptions } from '../../../syntax/report.js';
import { decodeDot, reportFor } from '../../../syntax/source.js';

class Votes<Choice> {
  private readonly counts = new Map<Choice, number>();

  add(choice: Choice): void {
    this.counts.set(choice, (this.counts.get(choice) ?? 0) + 1);
  }

  /** The choices with the most votes, in the order of their first. */
  get winners(): Choice[] {
    const most = Math.max(...this.counts.values());
    return [...this.counts.keys()].filter((choice) => this.counts.get(choice) === most);
  }
}

/** Columns of blanks for each level, or tabs. */
type Indentation = number | 'tabs';

/** The habits of one file, with a vote for each statement that shows them. */
class FileHabits extends ParseListener {
  readonly indentation = new Votes<Indentation>();
  readonly semicolons = new Votes<'always' | 'never'>();
  /** The indentation of the line on which each body opens. */
  private readonly outerIndentations = new WeakMap<AstBody, string>();

  constructor(private readonly source: string) {
    super();
  }

  override statement(statement: AstStatement, body: AstBody): void {
    this.noteIndentation(statement, body);
    if (!isBareSubgraph(statement)) this.noteSemicolon(statement);
  }

  private noteIndentation({ start }: AstStatement, body: AstBody): void {
    const lead = leadOf(this.source, start);
    if (lead === null || lead !== indentationOf(lead)) return;
    const outer = this.outerIndentations.get(body) ?? indentationOf(leadOf(this.source, body.start) ?? '');
    this.outerIndentations.set(body, outer);
    const step = lead.startsWith(outer) ? lead.slice(outer.length) : '';
    // A statement that is not indented shows no style that a team would want kept.
    if (step.includes('\t')) this.indentation.add('tabs');
    else if (step.length > 0 && step.length <= MAX_INDENT) this.indentation.add(step.length);
  }

  /** Only the last statement of a line counts, since every style has a `;` between two. */
  private noteSemicolon({ end }: AstStatement): void {
    const { source } = this;
    const gap = readGap(source, end, source.length, true);
    const endsLine = source.slice(end, gap.end).includes('\n');
    if (endsLine) this.semicolons.add(gap.separatorAt >= 0 ? 'always' : 'never');
  }
}

export class ProjectHabits {
  private readonly indentation = new Votes<Indentation>();
  private readonly semicolons = new Votes<'always' | 'never'>();

  /** @throws {@link DotError} for a file that is not valid DOT, which then has no vote. */
  add(bytes: Uint8Array, options: ParseOptions): void {
    const source = decodeDot(bytes, options);
    const report = reportFor(source, options);
    const file = new FileHabits(source.text);
    runParser(report, file);
    report.settle();
    const [indentation] = file.indentation.winners;
    if (indentation !== undefined) this.indentation.add(indentation);
    for (const choice of file.semicolons.winners) this.semicolons.add(choice);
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
