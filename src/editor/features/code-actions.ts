// Quick fixes, suppressions, and the action that applies every safe fix.
import { type CodeAction, CodeActionKind, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver';
import { RULES } from '../../lint/rules/index.js';
import type { Settings } from '../../node/project/settings.js';
import { indentBefore, newlineOf } from '../../source/lines.js';
import { insertion } from '../../source/text-edits.js';
import type { AstGraph } from '../../syntax/ast.js';
import { visit } from '../../syntax/visit.js';
import type { Diagnostic, TextEdit } from '../../text/diagnostic.js';
import type { Analysis, Place } from '../analysis.js';
import { withoutHints } from '../hints.js';
import { smallestEdits } from '../smallest-edits.js';
import { toLsp } from './checks.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.agdot`;

/** A selection may hold thousands of findings, and no menu shows that many. */
const MOST_FINDINGS = 50;

export function codeActions(
  analysis: Analysis,
  settings: Settings,
  { range, context: { only } }: CodeActionParams,
  rulesPage: string | null,
): CodeAction[] {
  // Fixing everything takes several passes, so it is worked out only on request.
  const kinds = only ?? [CodeActionKind.QuickFix];
  const isWanted = (kind: string): boolean => kinds.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`));
  const actions = isWanted(FIX_ALL) ? fixAll(analysis, settings) : [];
  if (!isWanted(CodeActionKind.QuickFix)) return actions;

  const from = analysis.document.offsetAt(range.start);
  const to = analysis.document.offsetAt(range.end);
  const inRange = analysis.findings(settings).filter(({ start, end }) => start <= to && end >= from);
  const fixes: CodeAction[] = [];
  const suppressions: CodeAction[] = [];
  for (const finding of inRange.slice(0, MOST_FINDINGS)) {
    const { fix, code } = finding;
    const quickFix = { kind: CodeActionKind.QuickFix, diagnostics: [toLsp(analysis, finding, rulesPage)] };
    // An editor may apply a preferred fix unasked, so a guess is never one.
    if (fix)
      fixes.push({ ...quickFix, title: fix.description, isPreferred: fix.safe, edit: editOf(analysis, fix.edits) });
    const place = analysis.placeAt(finding.start);
    const comment = place && suppressionOf(place, finding);
    if (comment) suppressions.push({ ...quickFix, title: `Turn ${code} off here`, edit: editOf(analysis, comment) });
  }
  return [...fixes, ...suppressions, ...actions];
}

function editOf(analysis: Analysis, edits: TextEdit[]): WorkspaceEdit {
  return { changes: { [analysis.document.uri]: analysis.lspEdits(edits) } };
}

function fixAll(analysis: Analysis, settings: Settings): CodeAction[] {
  const findings = withoutHints(analysis.findings(settings));
  if (!findings.some(({ fix }) => fix?.safe)) return [];
  const edit = editOf(analysis, smallestEdits(analysis.text, analysis.withSafeFixes(settings)));
  return [{ title: 'Apply every safe fix', kind: FIX_ALL, edit }];
}

/** The comment that turns a rule off for the finding's statement. Null where no comment can. */
function suppressionOf({ analysis, offset }: Place, { code }: Diagnostic): TextEdit[] | null {
  // The other rules that are off by default are about the file as a whole.
  const isAboutPlace = code === 'leftover' || RULES.some((rule) => rule.code === code && rule.level !== 'off');
  const graph = analysis.graphAt(offset);
  if (!isAboutPlace || !graph || analysis.hasErrors) return null;

  const { text } = analysis;
  const at = startOfStatement(graph, offset);
  const indent = indentBefore(text, at);
  const directive = `agdot-disable-next-line ${code}`;
  const comment = indent === null ? `/* ${directive} */ ` : `// ${directive}${newlineOf(text)}${indent}`;
  return analysis.inDocument([insertion(at, comment)]);
}

/** Of the innermost statement that holds the offset, or else of the graph. */
function startOfStatement(graph: AstGraph, offset: number): number {
  let { start } = graph;
  visit(graph, (node, parent) => {
    const holdsOffset = node.start <= offset && offset < node.end;
    if (holdsOffset && parent?.type === 'Body') start = node.start;
    return holdsOffset;
  });
  return start;
}
