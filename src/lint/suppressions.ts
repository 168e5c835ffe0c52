import { nextItemOnLine, SUPPRESSION } from '../source/directives.js';
import { readGap } from '../source/gap.js';
import type { AstComment, AstGraph, AstStatement } from '../syntax/ast.js';
import type { Problem, Span } from '../text/diagnostic.js';

const EVERY_CODE = '*';

/** A stretch of text in which some findings are turned off. */
interface Cover extends Span {
  codes: Set<string>;
}

/**
 * What `agdot-disable-next-line` comments turn off. One covers the whole of the next item (a graph, a statement or an
 * attribute), and each further item that starts on the line where the last ends. Anywhere else it covers the rest of
 * its statement or graph. Formatting changes none of that: it keeps those items on their shared line.
 */
export class Suppressions {
  private readonly covers: Cover[] = [];
  /** The covers whose end is not known yet, by the offset of their first token. Till then they run to the file's end. */
  private readonly open = new Map<number, Cover>();
  /** Where the token after the latest directive starts, which saves reading a stack of comments once for each. */
  private nextToken = 0;

  constructor(private readonly source: string) {}

  comment({ text, end }: AstComment): void {
    const directive = SUPPRESSION.exec(text);
    if (!directive) return;
    const [beforeReason = ''] = text.slice(directive[0].length).split(' --', 1);
    const named = beforeReason.match(/[a-z][\w-]*/gi);
    if (end > this.nextToken) this.nextToken = readGap(this.source, end, this.source.length, true).end;
    this.begin(end, this.nextToken, named ?? [EVERY_CODE]);
  }

  /** To be called for each statement and graph once it is complete, so for inner ones first. */
  complete(item: AstStatement | AstGraph): void {
    if (this.open.size === 0) return;
    const lists = 'attributeLists' in item ? item.attributeLists : [];
    for (const { attributes } of lists) {
      for (const attribute of attributes) this.coverItem(attribute);
    }
    this.coverItem(item);
    for (const [token, cover] of this.open) {
      if (token < item.start || token >= item.end) continue;
      cover.end = item.end;
      this.open.delete(token);
    }
  }

  /** The findings that are not turned off. They must come in source order. */
  filter<Finding extends Pick<Problem, 'code' | 'start'> & { relatedRule?: string }>(findings: Finding[]): Finding[] {
    // The covers that have not begun yet, with the nearest last.
    const ahead = [...this.covers].sort((a, b) => b.start - a.start);
    const offUntil = new Map<string, number>();
    const until = (code: string): number => offUntil.get(code) ?? 0;
    const kept: Finding[] = [];
    for (const finding of findings) {
      while (ahead.length > 0 && ahead.at(-1)!.start <= finding.start) {
        const { codes, end } = ahead.pop()!;
        for (const code of codes) offUntil.set(code, Math.max(end, until(code)));
      }
      const { start, code, relatedRule = code } = finding;
      if (start >= Math.max(until(code), until(relatedRule), until(EVERY_CODE))) kept.push(finding);
    }
    return kept;
  }

  private begin(start: number, token: number, codes: Iterable<string>): void {
    let cover = this.open.get(token);
    if (!cover) {
      cover = { start, end: Infinity, codes: new Set() };
      this.open.set(token, cover);
      this.covers.push(cover);
    }
    for (const code of codes) cover.codes.add(code);
  }

  private coverItem({ start, end }: Span): void {
    const cover = this.open.get(start);
    if (!cover) return;
    cover.end = end;
    this.open.delete(start);
    const next = nextItemOnLine(this.source, { start, end });
    if (next !== null) this.begin(end, next, cover.codes);
  }
}
