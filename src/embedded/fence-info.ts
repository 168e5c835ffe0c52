// The words after the opening fence of a Markdown code block.
import { type Engine, engineNamed } from '../vocabulary/engines.js';
import { engineIn, isDotLanguage } from './region.js';

/** `dot`, `dot {engine=neato}`, `{dot}`, `{.dot}`; not Quarto's `{{dot}}`, which shows a cell and does not run it. */
const LANGUAGE = /^\{?\s*\.?([\w-]+)(?![\w.-])/;
/** Pandoc's `{#id .dot}`. */
const CLASS = /^\{.*?\s\.([\w-]+)/;
/** MyST's `{code-block} dot`. */
const LISTING = /^\{(?:code|code-block|sourcecode)\}\s*(\S+)/;

export function isDotFence(info: string): boolean {
  return [LANGUAGE, CLASS, LISTING].some((pattern) => isDotLanguage(pattern.exec(info)?.[1]));
}

/** From an option, or from a second word, as in `dot neato`. */
export function engineOfFence(info: string): Engine | undefined {
  const [, secondWord = ''] = info.split(/\s+/);
  return engineIn(info) ?? engineNamed(secondWord);
}
