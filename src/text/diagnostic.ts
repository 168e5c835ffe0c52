import type { DiagnosticCode } from './codes.js';

/** A stretch of text. Offsets count UTF-16 code units from 0, and `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a span with `text`. */
export interface TextEdit extends Span {
  text: string;
}

/** Edits that remove the cause of a diagnostic. */
export interface Fix {
  description: string;
  edits: TextEdit[];
  /** True when the edits leave the graph as Graphviz reads it, so that a tool may apply them unasked. */
  safe: boolean;
}

/** An error makes the input or the check fail; a warning does not. */
export type Severity = 'error' | 'warning';

/** An error or a warning about one place in the input. In a binary file the offsets count bytes. */
export interface Diagnostic extends Span {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
  endLine: number;
  endColumn: number;
  file?: string;
  /** What to type instead. */
  help?: string;
  fix?: Fix;
}

/** A diagnostic before it has a severity and a line. */
export type Problem = Pick<Diagnostic, 'code' | 'message' | 'start' | 'end' | 'help' | 'fix'>;

export function problemAt({ start, end }: Span, code: DiagnosticCode, message: string, help?: string): Problem {
  return { code, message, start, end, ...(help !== undefined && { help }) };
}

/** A fix that replaces one span. */
export function replacement({ start, end }: Span, text: string, description: string, safe = false): Fix {
  return { description, edits: [{ start, end, text }], safe };
}

/** A diagnostic about a whole input or graph, which has no text to point at. */
export function unlocated(code: DiagnosticCode, severity: Severity, message: string, help?: string): Diagnostic {
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1, start: 0, end: 0 };
  return { code, severity, message, ...place, ...(help !== undefined && { help }) };
}

export function inFile(diagnostic: Diagnostic, file: string | undefined): Diagnostic {
  return file === undefined ? diagnostic : { ...diagnostic, file };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** For an output that has one field for both. */
export function messageWithHelp({ message, help }: Diagnostic): string {
  return help === undefined ? message : `${message}\nhelp: ${help}`;
}
