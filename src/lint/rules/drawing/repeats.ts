// A generated file makes one mistake on each of its objects, and should hear of it once.
import { groupBy } from '../../../text/grouping.js';
import { counted } from '../../../text/display.js';
import type { Finding } from '../../rule.js';
import { unsafeFix } from '../../edits.js';
import { byStart } from './settings.js';

const MOST_REPEATS = 3;

/** Ends the message of a finding that stands for all of `places`, which have one cause and one cure. */
export function andElsewhere(places: readonly unknown[]): string {
  return places.length > 1 ? ` (here and in ${counted(places.length - 1, 'other place')})` : '';
}

/** Where many findings say the same, the first stands for all, and its fix mends all that have one. */
export function withoutRepeats(findings: Finding[]): Finding[] {
  if (findings.length === 0) return findings;
  const groups = groupBy(findings.toSorted(byStart), ({ message, help = '' }) => `${message}\n${help}`);
  return [...groups.values()].flatMap((group) => (group.length > MOST_REPEATS ? merged(group) : group));
}

function merged(group: Finding[]): Finding {
  const first = group[0]!;
  // Several findings may want to change one value.
  const edits = new Map(group.flatMap(({ fix }) => fix?.edits ?? []).map((edit) => [edit.start, edit]));
  const fix = first.fix && unsafeFix(`${first.fix.description} in each place`, [...edits.values()]);
  const alsoExplains = group.flatMap((finding) => [finding, ...(finding.alsoExplains ?? [])]);
  return { ...first, message: first.message + andElsewhere(group), alsoExplains, ...(fix && { fix }) };
}

/** Keeps the first finding of each `topic`, which then says how many it stands for. */
export function onePerTopic<Item extends Finding>(findings: Item[]): Item[] {
  const groups = groupBy(findings, ({ topic }) => topic);
  return findings.flatMap((finding) => {
    if (finding.topic === undefined) return finding;
    const group = groups.get(finding.topic)!;
    return group[0] === finding ? { ...finding, message: finding.message + andElsewhere(group) } : [];
  });
}
