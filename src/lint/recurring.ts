// A slip that recurs gets one finding, whose fix mends each place.
import { inOrder } from '../source/text-edits.js';
import type { DiagnosticCode } from '../text/codes.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { groupBy } from '../text/grouping.js';
import type { Finding } from './rule.js';
import { andElsewhere } from './rules/drawing/repeats.js';

/** The findings whose fix changes just what they point at, so that the fixes of many can be applied as one. */
const LOCAL_SLIPS: ReadonlySet<DiagnosticCode> = new Set([
  'ambiguous-number',
  'broken-link',
  'curly-quotes',
  'empty-cluster',
  'escaped-line-break',
  'foreign-arrow',
  'invalid-html-label',
  'invalid-record-label',
  'invalid-value',
  'keyword-as-name',
  'lost-backslash',
  'misplaced-attribute',
  'missing-value',
  'needs-newer-graphviz',
  'quoted-html',
  'similar-names',
  'single-quotes',
  'split-name',
  'unexpected-token',
  'unknown-attribute',
  'unknown-port',
  'unquoted-name',
  'unquoted-value',
  'unusable-image',
  'wrong-edge-operator',
]);

type Found = Problem & Pick<Finding, 'topic'> & { severity?: string };

/** @param findings In source order, and without those that a comment turns off, whose text is then left alone. */
export function onePerSlip<Item extends Found>(findings: Item[]): Item[] {
  if (findings.length < 2) return findings;
  return [...groupBy(findings, slipOf).values()].map(asOne);
}

/** What the findings of one slip have in common. Any other finding is alone in its group. */
function slipOf(finding: Found): string | Found {
  const { code, message, help, fix, severity, topic } = finding;
  if (!fix || !LOCAL_SLIPS.has(code)) return finding;
  return [code, severity, fix.safe, topic ?? `${message}\n${help}`].join('\n');
}

function asOne<Item extends Found>(group: Item[]): Item {
  const first = group[0]!;
  if (group.length === 1) return first;
  const { description, safe } = first.fix!;
  // Several places may need the same edit, as when they name one port.
  const edits = new Map<number, TextEdit>();
  for (const edit of group.flatMap(({ fix }) => fix!.edits)) edits.set(edit.start, edit);
  const fix = { description: `${description} in each place`, edits: inOrder([...edits.values()]), safe };
  return { ...first, message: first.message + andElsewhere(group), fix };
}
