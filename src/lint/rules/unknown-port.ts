import { AGEDGE } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite, excerpt, listed } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { findingOf, suggestion } from '../findings.js';
import type { Label } from '../../vocabulary/labels/label.js';
import { labelOf } from '../node-labels.js';
import type { Finding, Rule } from '../rule.js';
import { eachHolder, type Setting, settingOf } from '../setting.js';
import { COMPASS_POINTS } from '../../vocabulary/shapes.js';
import type { Complaint } from '../../vocabulary/types.js';

/** A label with more ports gets a set of them, and only so many are named or searched for a near miss. */
const FEW_PORTS = 64;
const COMPASS_HELP = `the compass points are ${listed(COMPASS_POINTS, 'and')}`;

export const unknownPort: Rule = {
  code: 'unknown-port',
  level: 'warning',
  summary: "A port that the node's label does not define",
  listen: ({ source, report }) => ({
    graph(root) {
      const reported = new Set<number>();
      for (const end of ['tail', 'head'] as const) {
        let lastSetting: Setting | undefined;
        let lastLabel: Label | undefined;
        eachHolder(root, AGEDGE, `${end}port`, (edge, setting) => {
          const node = (edge as Agedge)[end];
          const label = labelOf(node);
          if (reported.has(setting.start) || (setting === lastSetting && label === lastLabel)) return;
          [lastSetting, lastLabel] = [setting, label];
          const complaint = checkPort(node, label, setting.text);
          if (!complaint) return;
          reported.add(setting.start);
          report(placed(source, setting, complaint));
        });
      }
    },
  }),
};

function isCompassPoint(name: string): boolean {
  return name === '' || name === 'center' || COMPASS_POINTS.includes(name);
}

function checkPort(node: Agnode, label: Label, text: string): Complaint | null {
  const colon = text.indexOf(':');
  const name = colon < 0 ? text : text.slice(0, colon);
  const compass = colon < 0 ? '' : text.slice(colon + 1);
  // The ports of a broken label are not all known.
  if (
    !isCompassPoint(name) &&
    label.complaints.length === 0 &&
    !defines(label, name, settingOf(node, 'label')?.isHtml)
  ) {
    const names = label.ports.slice(0, FEW_PORTS).map((port) => port.name);
    const help =
      names.length > 0
        ? `its ports are ${excerpt(names.join(', '))}`
        : `only a record or an HTML table has ports; ${COMPASS_HELP}`;
    const meant = nearest(name, [...names, ...COMPASS_POINTS]);
    return { message: `${describe(node)} has no port ${cite(name)}`, help, meant, to: name.length };
  }
  if (isCompassPoint(compass)) return null;
  const meant = nearest(compass, COMPASS_POINTS);
  return { message: `${cite(compass)} is not a compass point`, help: COMPASS_HELP, meant, from: colon + 1 };
}

const portSets = new WeakMap<Label, Set<string>>();

/** The ports of an HTML label are found in any case. */
function defines(label: Label, name: string, isHtml = false): boolean {
  const keyOf = (port: string): string => (isHtml ? port.toLowerCase() : port);
  const key = keyOf(name);
  if (label.ports.length <= FEW_PORTS) return label.ports.some((port) => keyOf(port.name) === key);
  if (!portSets.has(label)) portSets.set(label, new Set(label.ports.map((port) => keyOf(port.name))));
  return portSets.get(label)!.has(key);
}

/** `a:p:n` is spelled as two names, not as the one string "p:n". */
function placed(source: string, setting: Setting, complaint: Complaint): Finding {
  const { meant, from = 0, to = setting.text.length } = complaint;
  if (setting.nameEnd > setting.start) return findingOf(source, setting, complaint);
  const finding = findingOf(source, setting, { ...complaint, meant: undefined });
  const isBare =
    source.slice(finding.start, finding.end) === setting.text.slice(from, to) && source[setting.start] !== '"';
  if (meant === undefined) return finding;
  return { ...finding, ...(isBare ? suggestion(finding, meant) : { help: `write ${cite(meant)}` }) };
}
