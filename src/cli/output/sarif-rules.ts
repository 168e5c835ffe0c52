// What a code scanning service shows beside a finding. GitHub requires all three texts of each rule.
import { RULES } from '../../lint/rules/index.js';
import type { DiagnosticCode } from '../../text/codes.js';

const ADVICE: Partial<Record<DiagnosticCode, string>> = {
  'ambiguous-number': 'Quote the text if it is one name, or put a blank between its parts.',
  'duplicate-attribute': 'Keep the value that you mean, and remove the other.',
  'ineffective-attribute': 'Add the setting that the attribute depends on, or remove the attribute.',
  'invalid-html-label': 'Balance the elements, use only those that Graphviz knows, and escape a bare ampersand.',
  'invalid-record-label': 'Balance the braces and angle brackets, or escape them with a backslash.',
  'invalid-value': 'Give the attribute a value of its type.',
  'merged-edge': 'Write the edge once, or allow parallel edges.',
  'misplaced-attribute': 'Move the attribute to the kind of object that reads it.',
  'missing-cluster': 'Name a cluster that the graph has.',
  'node-in-two-clusters': 'Keep the node in one cluster, or nest the clusters.',
  'round-trip': 'Do not rewrite this file with agdot, and report it as a fault of agdot.',
  'similar-names': 'Use one spelling if the names mean one node.',
  unformatted: 'Run agdot fmt --write on the file.',
  'unknown-attribute': 'Correct the name, or list an attribute of your own under lint.allowAttributes.',
  'unknown-port': "Name a compass point, or a port that the node's label defines.",
  'unused-default': 'Move the default above the objects that it is for, or remove it.',
};

const FOLLOW_THE_MESSAGE = 'The message of each finding names the cause.';

/** A rule, or a fault that the reader finds, as a SARIF reporting descriptor. */
export function describeRule(id: DiagnosticCode): object {
  const rule = RULES.find(({ code }) => code === id);
  const summary = rule?.summary ?? 'A fault that is found while the file is read';
  const standing = rule ? `The rule's default level is ${rule.level}.` : 'It comes from the reader, not from a rule.';
  const advice = ADVICE[id] ?? FOLLOW_THE_MESSAGE;
  const turningOff = `To turn the rule off, set ${id} to off under lint.rules in agdot.config.json.`;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${standing}` },
    help: { text: rule ? `${advice} ${turningOff}` : advice },
  };
}
