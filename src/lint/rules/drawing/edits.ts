// The edits that the fixes of these rules are made of.
import type { Origins, Setting } from '../../../source/origins/index.js';
import type { AstBody, AstGraph } from '../../../syntax/ast.js';
import type { Fix, Span, TextEdit } from '../../../text/diagnostic.js';
import { insertion } from '../../../source/text-edits.js';
import { removal } from '../../findings.js';
import { byStart } from './settings.js';

/** A fix that changes the graph, and so is never applied unasked. */
export function unsafeFix(description: string, edits: TextEdit[]): Fix {
  return { description, edits: edits.toSorted(byStart), safe: false };
}

export function renaming(setting: Setting, name: string): TextEdit {
  return { ...setting.nameSpan, text: name };
}

/** Adds `name=value` right after a setting. A graph's may be a statement, where a comma is an error. */
export function addedAfter(setting: Setting, attribute: string): TextEdit {
  const separator = setting.place === 'graph-attribute' ? ';' : ',';
  return insertion(setting.end, `${separator} ${attribute}`);
}

/** Makes `statement` the first of a body, on its own line if the brace ends one. */
export function addedFirst(source: string, body: AstBody, statement: string): TextEdit {
  const nextLine = /[ \t]*(\r?\n)(?:\s*\n)?([ \t]*)/y;
  nextLine.lastIndex = body.start + 1;
  const [, lineBreak = '', indent = ' '] = nextLine.exec(source) ?? [];
  return insertion(body.start + 1, `${lineBreak}${indent}${statement};`);
}

/** Makes `statement` the last of a body, on its own line and indented as the first, if the brace starts a line. */
export function addedLast(source: string, body: AstBody, statement: string): TextEdit {
  const brace = body.end - 1;
  let at = brace;
  while (source[at - 1] === ' ' || source[at - 1] === '\t') at--;
  if (source[at - 1] !== '\n') return insertion(at, ` ${statement};`);
  const lineBreak = source[at - 2] === '\r' ? '\r\n' : '\n';
  const indented = addedFirst(source, body, statement).text.replace(/^\r?\n/, '');
  return insertion(at, indented + lineBreak);
}

/** Sets one of the root graph's switches. */
export function switchedOn(source: string, origins: Origins, graph: AstGraph, name: string): TextEdit {
  const setting = origins.settingOf(origins.root, name);
  return setting ? { ...setting.valueSpan, text: 'true' } : addedFirst(source, graph.body, `${name}=true`);
}

/** Removes `span` and makes the other edits. There is no fix if a comment would be lost. */
export function removalWith(source: string, span: Span, description: string, ...edits: TextEdit[]): { fix?: Fix } {
  const { fix } = removal(source, span, description);
  return fix ? { fix: unsafeFix(description, [...edits, ...fix.edits]) } : {};
}
