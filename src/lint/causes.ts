// A slip that Graphviz misreads in silence gets one finding, and what only follows from it gets none.
import type { Problem, Span } from '../text/diagnostic.js';
import { OffsetMap } from '../source/offset-map.js';
import { applyEdits } from '../source/text-edits.js';
import type { Finding } from './rule.js';

type Found = Problem & Finding;

/**
 * Leaves out the findings that lie within a slip, and those that go away once the slips are mended.
 * @param findings In source order.
 * @param findingsIn Lints another text, and returns null if that has syntax errors.
 */
export function withoutConsequences<Item extends Found>(
  text: string,
  findings: Item[],
  findingsIn: (text: string) => Found[] | null,
): Item[] {
  const causes = outermost(findings.filter(({ isCause }) => isCause));
  if (causes.size === 0) return findings;
  const others = outside(
    [...causes].flatMap((cause) => [cause, ...(cause.alsoExplains ?? [])]),
    findings,
  );
  const edits = [...causes].flatMap(({ fix }) => fix?.edits ?? []);
  const remaining = others.size > 0 && edits.length > 0 ? findingsIn(applyEdits(text, edits)) : null;
  const places = new Set(remaining?.map(({ code, start }) => `${code} ${start}`));
  const offsets = new OffsetMap(edits);
  const remains = ({ code, start }: Found): boolean => !remaining || places.has(`${code} ${offsets.after(start)}`);
  return findings.filter((finding) => causes.has(finding) || (others.has(finding) && remains(finding)));
}

/** Of slips that overlap, the one that starts first, or else the longest. */
function outermost(causes: Found[]): Set<Found> {
  const kept = new Set<Found>();
  let takenTo = 0;
  for (const cause of causes.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (cause.start < takenTo) continue;
    kept.add(cause);
    takenTo = cause.end;
  }
  return kept;
}

/** The findings that overlap none of the spans. */
export function outside(spans: Span[], findings: Found[]): Set<Found> {
  // The nearest is last.
  const ahead = spans.sort((a, b) => b.start - a.start);
  const kept = new Set<Found>();
  for (const finding of findings) {
    while (ahead.length > 0 && ahead.at(-1)!.end <= finding.start) ahead.pop();
    const nextStart = ahead.at(-1)?.start ?? Infinity;
    if (nextStart >= finding.end && !finding.isCause) kept.add(finding);
  }
  return kept;
}
