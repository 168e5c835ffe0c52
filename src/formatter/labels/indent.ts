import { linePrefixOf, moveLines } from '../columns.js';
import type { FormatContext } from '../context.js';
import { type Part, partsOf, replaceSpaceInTag } from './parts.js';

/**
 * Indents the lines of an HTML label that starts on a line with this `indentation`. It adds and removes no line break.
 * What an element holds is one level deeper than the line on which the element opens.
 */
export function indentLabel(label: string, indentation: string, context: FormatContext): string {
  const parts = partsOf(label);
  if (!parts) return label;
  const indenter = new LabelIndenter(label, indentation, context);
  for (const [i, part] of parts.entries()) indenter.add(part, parts[i + 1]);
  return indenter.text;
}

class LabelIndenter {
  text = '';
  /** How far the label has been read. */
  private offset = 0;
  /** The level of the current line. The line on which the label starts has level 0. */
  private level = 0;
  /** The level of the line on which each open element starts, with the label itself first. */
  private readonly openLevels = [0];
  /** What stands on the current line so far, unless it is the first. */
  private prefix: string | null = null;

  constructor(
    private readonly label: string,
    private readonly indentation: string,
    private readonly context: FormatContext,
  ) {}

  add(part: Part, next: Part | undefined): void {
    if (part.kind === 'text') {
      const closesNext = !next || (next.kind === 'tag' && next.tag.form === 'close');
      this.write(this.indentText(part.text, part.parent.ignoresBlanks, closesNext));
    } else if (part.kind === 'comment') {
      this.write(this.moveComment(part.text));
    } else {
      this.write(replaceSpaceInTag(part.text, (space) => this.indentSpace(space, this.level + 1)));
      if (part.tag.form === 'open') this.openLevels.push(this.level);
      if (part.tag.form === 'close') this.openLevels.pop();
    }
    this.offset += part.text.length;
  }

  private write(text: string): void {
    this.text += text;
    const lineBreak = text.lastIndexOf('\n');
    if (lineBreak >= 0) this.prefix = text.slice(lineBreak + 1);
    else if (this.prefix !== null) this.prefix += text;
  }

  private indentText(text: string, ignoresBlanks: boolean, closesNext: boolean): string {
    if (!text.includes('\n')) return text;
    const outer = this.openLevels.at(-1)!;
    const startsLineWithCloser = closesNext && /\n[ \t]*$/.test(text);
    this.level = startsLineWithCloser ? outer : outer + 1;
    if (ignoresBlanks) return this.indentSpace(text, this.level);
    // Here a blank would be drawn, so only tabs can indent, and only a line that has no blank in front.
    const indentsWithTabs = this.context.tabs && !this.indentation.includes(' ');
    if (!indentsWithTabs) return text;
    return text.replace(/\n\t*(?![ \t\r\n])/g, (match, at: number) => {
      const isLastLine = at + match.length === text.length;
      return `\n${this.marginAt(isLastLine ? this.level : outer + 1)}`;
    });
  }

  /** White space that has line breaks keeps only those, and gets the margin after them. */
  private indentSpace(space: string, level: number): string {
    return space.includes('\n') ? space.replace(/[ \t]/g, '') + this.marginAt(level) : space;
  }

  private moveComment(comment: string): string {
    const [first = '', ...rest] = comment.split('\n');
    const oldPrefix = rest.length > 0 ? linePrefixOf(this.label, this.offset) : null;
    if (oldPrefix === null || this.prefix === null) return comment;
    return [first, ...moveLines(rest, oldPrefix, this.prefix, this.context.tabs)].join('\n');
  }

  private marginAt(level: number): string {
    return this.indentation + this.context.margin.step.text.repeat(level);
  }
}
