import { type Diagnostic, inFile, problemAt, type Span, unlocated } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import { LineIndex } from '../../text/line-index.js';
import { someOf } from '../common/losses.js';
import { type ForeignOptions, warn } from '../options.js';

export interface NoticeSource {
  text: string;
  /** Says where the reader is. It is asked only for a warning. */
  place: () => Span;
}

/** Tells what a reader mended, left out and translated in one file. Each kind of thing is told once. */
export class Notices {
  private readonly warned = new Set<string>();
  private readonly leftOut = new Set<string>();
  private readonly translations = new Set<string>();
  private firstLeftOut: Span | undefined;
  private mayLackElements = false;

  constructor(
    private readonly options: ForeignOptions,
    private readonly source?: NoticeSource,
  ) {}

  /** Warns of the first fault of a kind, at the reader's place. Nothing is lost by it. */
  warnOnce(kind: string, message: string, help?: string): void {
    if (this.warned.has(kind)) return;
    this.warned.add(kind);
    const warning = this.locate(unlocated('invalid-format', 'warning', message, help), this.source?.place());
    warn(warning, this.options, this.source?.text);
  }

  /** @param what Completes "left out: …". */
  leaveOut(what: string, place?: Span): void {
    if (this.leftOut.size === 0) this.firstLeftOut = place;
    this.leftOut.add(what);
  }

  /** The same for what may be nodes or edges, whose loss `strict` makes an error. */
  leaveOutElements(what: string, place?: Span): void {
    this.leaveOut(what, place);
    this.mayLackElements = true;
  }

  translated(descriptions: string[]): void {
    for (const description of descriptions) this.translations.add(description);
  }

  /** Call it once the file is read. */
  finish(): void {
    if (this.leftOut.size > 0) this.reportLeftOut();
    if (this.translations.size > 0) this.options.onTranslate?.([...this.translations]);
  }

  private reportLeftOut(): void {
    const { strict, file } = this.options;
    const message = `not read, and so left out: ${someOf([...this.leftOut])}`;
    const text = this.firstLeftOut && this.source?.text;
    if (strict && this.mayLackElements) {
      const error = unlocated('lossy-conversion', 'error', message, 'without strict, this is a warning');
      throw new DotError([this.locate(error, this.firstLeftOut, file)], text);
    }
    warn(this.locate(unlocated('ignored-text', 'warning', message), this.firstLeftOut), this.options, text);
  }

  private locate(diagnostic: Diagnostic, place: Span | undefined, file?: string): Diagnostic {
    if (!place || !this.source) return inFile(diagnostic, file);
    const { code, severity, message, help } = diagnostic;
    return new LineIndex(this.source.text).locate(problemAt(place, code, message, help), severity, file);
  }
}
