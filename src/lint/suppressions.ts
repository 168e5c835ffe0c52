import type { AstComment, AstStatement } from '../syntax/ast.js';
import type { Problem } from '../text/diagnostic.js';
import type { LineIndex } from '../text/line-index.js';

const DIRECTIVE = /^(?:\/\/|#|\/\*)\s*agdot-disable-next-line(?![\w-])/;
const EVERY_CODE = '*';

/** The lines on which `agdot-disable-next-line` comments turn findings off. */
export class Suppressions {
  private readonly codesByLine = new Map<number, Set<string>>();

  constructor(private readonly lines: LineIndex) {}

  comment({ text, start, end }: AstComment): void {
    const directive = DIRECTIVE.exec(text);
    if (!directive && this.codesByLine.size === 0) return;
    const { line, column } = this.lines.position(start);
    const next = this.lines.position(end).line + 1;
    // A directive reaches past the lines of other comments, so that they can be stacked.
    const inherited = this.codesByLine.get(line);
    if (inherited && startsLine(this.lines.text, start, column)) this.codesByLine.set(next, inherited);
    if (!directive) return;
    // What follows ` -- ` is the reason.
    const named = text
      .slice(directive[0].length)
      .split(' --', 1)[0]!
      .match(/[a-z][\w-]*/gi);
    const codes = this.codesByLine.get(next) ?? new Set();
    for (const code of named ?? [EVERY_CODE]) codes.add(code);
    this.codesByLine.set(next, codes);
  }

  /** The formatter may break a statement over several lines, so a directive covers all of it, but no subgraph. */
  statement(statement: AstStatement): void {
    if (this.codesByLine.size === 0 || statement.type === 'SubgraphStatement') return;
    const first = this.lines.position(statement.start).line;
    const codes = this.codesByLine.get(first);
    if (!codes) return;
    for (let line = this.lines.position(statement.end).line; line > first; line--) {
      this.codesByLine.set(line, new Set([...codes, ...(this.codesByLine.get(line) ?? [])]));
    }
  }

  covers({ code, start }: Problem): boolean {
    const codes = this.codesByLine.size > 0 ? this.codesByLine.get(this.lines.position(start).line) : undefined;
    return codes !== undefined && (codes.has(code) || codes.has(EVERY_CODE));
  }
}

function startsLine(text: string, offset: number, column: number): boolean {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return offset - at === column - 1;
}
