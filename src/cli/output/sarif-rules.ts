// What a code scanning service shows beside a finding. GitHub requires all three texts of each rule.
import { RULES } from '../../lint/rules/index.js';
import type { DiagnosticCode } from '../../text/codes.js';

const FOLLOW_THE_MESSAGE = 'The message of each finding names the cause.';

/** A rule, or a fault that the reader finds, as a SARIF reporting descriptor. */
export function describeRule(id: DiagnosticCode): object {
  const rule = RULES.find(({ code }) => code === id);
  const summary = rule?.summary ?? 'A fault that is found while the file is read';
  const standing = rule ? `The rule's default level is ${rule.level}.` : 'It comes from the reader, not from a rule.';
  const advice = rule?.reason ?? FOLLOW_THE_MESSAGE;
  const turningOff = `To turn the rule off, set ${id} to off under lint.rules in agdot.config.json.`;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${standing}` },
    help: { text: rule ? `${advice} ${turningOff}` : advice },
  };
}
