// Judges what a Graphviz, built-in or installed, has made of a graph.
import type { ReadOptions } from '../reader/read.js';
import type { DiagnosticCode } from '../text/codes.js';
import { type Diagnostic, inFile, isError, unlocated } from '../text/diagnostic.js';
import { DotError, refusal } from '../text/dot-error.js';
import type { Engine } from '../vocabulary/engines.js';
import type { Drawable } from './drawable.js';

export interface Rendering<Output> {
  /** Null if Graphviz gave up. After some errors it still draws. */
  output: Output | null;
  /** In Graphviz's words, a line each. */
  errors: string[];
  warnings: string[];
  /** What to try, if it crashed. */
  help?: string;
}

interface Options extends ReadOptions {
  engine?: Engine;
  /** Gets the error for labels that Graphviz could not read, and the output is then returned all the same. */
  onBrokenLabels?: (error: DotError) => void;
}

/** Graphviz goes on after these, but leaves the label out or draws a name in its place. */
const BROKEN_LABELS: readonly DiagnosticCode[] = ['invalid-html-label', 'invalid-record-label'];

/**
 * Returns the output, and gives Graphviz's messages to `onWarning`.
 * @throws {@link DotError} if Graphviz refused the graph or a label, with the errors that `lint` finds.
 */
export async function outputOf<Output>(
  { output, errors, warnings, help }: Rendering<Output>,
  drawable: Drawable,
  options: Options,
): Promise<Output> {
  const { file, onWarning, onBrokenLabels } = options;
  const passOn = (messages: string[]): void => {
    for (const message of new Set(messages)) onWarning?.(inFile(unlocated('graphviz', 'warning', message), file));
  };
  passOn(warnings);
  if (output !== null && errors.length === 0) return output;
  if (help !== undefined) throw refusal('graphviz', reasonIn(errors), help, file);

  const findings = await errorsOfLint(drawable, options);
  if (output === null && findings.length === 0) throw refusal('graphviz', reasonIn(errors), undefined, file);
  const brokenLabels = findings.filter(({ code }) => BROKEN_LABELS.includes(code));
  if (brokenLabels.length > 0) {
    const error = new DotError(brokenLabels, drawable.text);
    if (output === null || !onBrokenLabels) throw error;
    onBrokenLabels(error);
    return output;
  }
  passOn(errors);
  if (output === null) throw new DotError(findings, drawable.text);
  return output;
}

/** Says in one line why there is no output. */
export function reasonIn(errors: string[]): string {
  return [...new Set(errors)].join(' ') || 'Graphviz drew nothing, and gave no reason';
}

/** The same as a sentence for a page, with what to try. */
export function problemIn({ errors, help }: Rendering<string>): string {
  return `Graphviz could not draw this: ${reasonIn(errors)}${help === undefined ? '' : `; ${help}.`}`;
}

async function errorsOfLint({ text, isSource }: Drawable, options: Options): Promise<Diagnostic[]> {
  const { lint } = await import('../lint/lint.js');
  const file = isSource || options.file === undefined ? options.file : `${options.file} (as DOT)`;
  return lint(text, { ...options, file }).filter(isError);
}
