// A mistake that recurs, as on each object of a generated file, gets one finding, whose fix mends each place.
import { inOrder } from '../source/text-edits.js';
import type { DiagnosticCode } from '../text/codes.js';
import type { Problem, TextEdit } from '../text/diagnostic.js';
import { counted } from '../text/display.js';
import { groupBy } from '../text/grouping.js';
import type { Finding } from './rule.js';

/** The findings whose fix changes just what they point at, so that the fixes of many can be applied as one. */
const WITH_LOCAL_FIXES: ReadonlySet<DiagnosticCode> = new Set([
  'ambiguous-number',
  'broken-link',
  'curly-quotes',
  'empty-cluster',
  'escaped-line-break',
  'foreign-arrow',
  'hidden-arrow',
  'ineffective-attribute',
  'invalid-html-label',
  'invalid-record-label',
  'invalid-value',
  'keyword-as-name',
  'lost-backslash',
  'misplaced-attribute',
  'missing-value',
  'needs-newer-graphviz',
  'quoted-html',
  'rank-against-cluster',
  'similar-names',
  'single-quotes',
  'split-name',
  'unexpected-token',
  'unknown-attribute',
  'unknown-port',
  'unquoted-name',
  'unquoted-value',
  'unusable-image',
  'unused-default',
  'wrong-edge-operator',
]);

type Found = Problem & Pick<Finding, 'topic'> & { severity?: string };

/** Ends the message of a finding that stands for all of `places`, which have one cause and one cure. */
export function andElsewhere(places: readonly unknown[]): string {
  return places.length > 1 ? ` (here and in ${counted(places.length - 1, 'other place')})` : '';
}

/** For a finding whose message and help say all that is wrong. */
export function oncePerMessage(finding: Finding): Finding {
  return { topic: `${finding.message}\n${finding.help}`, ...finding };
}

/** @param findings In source order, and without those that a comment turns off, whose text is then left alone. */
export function onePerCause<Item extends Found>(findings: Item[]): Item[] {
  if (findings.length < 2) return findings;
  return [...groupBy(findings, causeOf).values()].map(asOne);
}

/** What the findings of one cause have in common. Any other finding is alone in its group. */
function causeOf(finding: Found): string | Found {
  const { code, message, help, fix, severity, topic } = finding;
  if (topic !== undefined) return [code, severity, fix?.safe, topic].join('\n');
  return fix && WITH_LOCAL_FIXES.has(code) ? [code, severity, fix.safe, message, help].join('\n') : finding;
}

function asOne<Item extends Found>(group: Item[]): Item {
  const first = group[0]!;
  if (group.length === 1) return first;
  const message = first.message + andElsewhere(group);
  if (!first.fix || !WITH_LOCAL_FIXES.has(first.code)) return { ...first, message };
  const { description, safe } = first.fix;
  // Several places may need the same edit, as when they name one port.
  const edits = new Map<number, TextEdit>();
  for (const edit of group.flatMap(({ fix }) => fix!.edits)) edits.set(edit.start, edit);
  const fix = { description: `${description} in each place`, edits: inOrder([...edits.values()]), safe };
  return { ...first, message, fix };
}
