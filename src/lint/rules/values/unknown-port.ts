import { AGEDGE } from '../../../graph/kinds.js';
import { describe } from '../../../graph/liveness.js';
import type { Agnode } from '../../../graph/objects.js';
import { cite, excerpt, listed } from '../../../text/display.js';
import { nearest } from '../../../text/nearest.js';
import { wordPairs } from '../../../vocabulary/words.js';
import { findingOf, suggestion } from '../../findings.js';
import { oncePerMessage } from '../../recurring.js';
import { isReadWhole, type Label } from '../../../vocabulary/labels/label.js';
import { readRecordLabel } from '../../../vocabulary/labels/record-label.js';
import { labelOf, textOn } from '../../values.js';
import type { Finding, Rule, RuleContext } from '../../rule.js';
import type { AstNodeRef } from '../../../syntax/ast.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import { COMPASS_POINTS, isRecordShape } from '../../../vocabulary/shapes.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { bareUrlAt, colonForEquals, portOf, portWithColon, splitAtColons } from './colon-names.js';

/** A label with more ports gets a set of them, and only so many are named or searched for a near miss. */
const FEW_PORTS = 64;
const COMPASS_HELP = `the compass points are ${listed(COMPASS_POINTS, 'and')}`;
const COMPASS_SYNONYMS = wordPairs(`
  en:ne wn:nw es:se ws:sw north:n east:e south:s west:w northeast:ne northwest:nw southeast:se southwest:sw
  top:n up:n right:e bottom:s down:s left:w t:n r:e b:s l:w centre:c middle:c
`);

export const unknownPort: Rule = {
  code: 'unknown-port',
  level: 'warning',
  summary: "A port that the node's label does not define",
  reason:
    "A port must be a compass point or be defined in the node's label. Graphviz ignores any other, and aims the edge at the node's centre. " +
    "Outside quotes a colon starts a port, so a URL needs quotes around all of it, and a port's own name cannot have one.",
  example: {
    wrong: 'digraph { a [shape=record, label="<out> x"]; a:uot -> b }',
    right: 'digraph { a [shape=record, label="<out> x"]; a:out -> b }',
  },
  listen(context) {
    const { source, report } = context;
    let mentions: [Agnode, AstNodeRef][] = [];
    return {
      node(node, ref) {
        if (ref.port) mentions.push([node, ref]);
      },
      statement(statement) {
        const finding = colonForEquals(source, statement);
        if (finding) report(finding);
      },
      graph(origins) {
        // By offset, since the port in `a:p -> { b c }` has a setting for each edge.
        const reported = new Set<number>();
        for (const [node, ref] of mentions) {
          const finding = splitName(source, node, ref, origins);
          if (!finding) continue;
          reported.add(ref.port!.start);
          report(finding);
        }
        mentions = [];
        checkEnds('tail', origins, reported, context);
        checkEnds('head', origins, reported, context);
      },
    };
  },
};

/** A name that is split at a colon, unless what follows is a port after all. */
function splitName(source: string, node: Agnode, ref: AstNodeRef, origins: Origins): Finding | null {
  const bareUrl = bareUrlAt(source, ref);
  const finding = bareUrl?.isCause ? bareUrl : (splitAtColons(ref, origins) ?? bareUrl);
  if (!finding) return null;
  const label = labelOf(node, origins);
  if (label.ports.length > 0) return null;
  // The line after a URL may start with a word that passes for a compass point.
  if (!checkPort(node, label, portOf(ref), origins)) return bareUrl?.isCause ? { ...bareUrl, isTolerated: true } : null;
  // Graphviz complains only of a port that an edge uses.
  return { ...finding, isTolerated: !hasEdges(node) };
}

function hasEdges(node: Agnode): boolean {
  const { root } = node;
  return [root.outEdges(node), root.inEdges(node)].some(([edge]) => edge !== undefined);
}

function checkEnds(
  end: 'tail' | 'head',
  origins: Origins,
  reported: Set<number>,
  { source, report }: RuleContext,
): void {
  let lastSetting: Setting | undefined;
  let lastLabel: Label | undefined;
  origins.eachHolder(AGEDGE, `${end}port`, (edge, setting) => {
    const label = labelOf(edge[end], origins);
    const isRepeat = setting === lastSetting && label === lastLabel;
    if (isRepeat || reported.has(setting.start)) return;
    lastSetting = setting;
    lastLabel = label;
    const complaint = checkPort(edge[end], label, setting.text, origins);
    if (!complaint) return;
    reported.add(setting.start);
    const locate = setting.place === 'port' ? findingAtNodeRef : findingOf;
    const finding = portWithColon(source, setting, edge[end], label, origins) ?? locate(source, setting, complaint);
    report(oncePerMessage(finding));
  });
}

function isCompassPoint(name: string): boolean {
  return name === '' || name === 'center' || COMPASS_POINTS.includes(name);
}

function checkPort(node: Agnode, label: Label, text: string, origins: Origins): Complaint | null {
  const colon = text.indexOf(':');
  const name = colon < 0 ? text : text.slice(0, colon);
  const compass = colon < 0 ? '' : text.slice(colon + 1);
  // The ports of a broken label are not all known.
  if (!isCompassPoint(name) && isReadWhole(label)) {
    const isHtml = origins.settingOf(node, 'label')?.isHtml ?? false;
    if (!defines(label, name, isHtml)) return noSuchPort(node, label, name, isHtml);
  }
  if (isCompassPoint(compass)) return null;
  const meant = compassPointFor(compass);
  return { message: `${cite(compass)} is not a compass point`, help: COMPASS_HELP, meant, from: colon + 1 };
}

function compassPointFor(name: string): string | undefined {
  const lower = name.toLowerCase();
  // By spelling alone, any two letters would be near some point.
  return COMPASS_POINTS.includes(lower) ? lower : COMPASS_SYNONYMS.get(lower);
}

function noSuchPort(node: Agnode, label: Label, name: string, isHtml: boolean): Complaint {
  const complaint = { message: `${describe(node)} has no port ${cite(name)}`, to: name.length };
  const shape = textOn(node, 'shape');
  if (isHtml && isRecordShape(shape)) {
    return { ...complaint, help: 'a record hides the ports of an HTML label: give the node shape=plain' };
  }
  if (!isHtml && !isRecordShape(shape) && defines(readRecordLabel(textOn(node, 'label')), name, false)) {
    const cure = shape === '' ? 'add shape=record' : `remove shape=${excerpt(shape)}, and keep or add shape=record`;
    return { ...complaint, help: `its label has that port, but is read as fields only in a record: ${cure}` };
  }
  const names = label.ports.slice(0, FEW_PORTS).map((port) => port.name);
  const help =
    names.length > 0
      ? `its ports are ${excerpt(names.join(', '))}`
      : `only a record or an HTML table has ports: quote the whole name if ':' is part of it, or use a compass point such as n or se`;
  return { ...complaint, help, meant: nearest(name, names) ?? compassPointFor(name) };
}

const portSets = new WeakMap<Label, Set<string>>();

/** The ports of an HTML label are found in any case. */
function defines(label: Label, name: string, isHtml: boolean): boolean {
  const keyOf = (port: string): string => (isHtml ? port.toLowerCase() : port);
  const key = keyOf(name);
  if (label.ports.length <= FEW_PORTS) return label.ports.some((port) => keyOf(port.name) === key);
  const keys = portSets.get(label) ?? new Set(label.ports.map((port) => keyOf(port.name)));
  portSets.set(label, keys);
  return keys.has(key);
}

/** `a:p:n` is spelled as two names, not as the one string "p:n", so only a bare name in it gets a fix. */
function findingAtNodeRef(source: string, setting: Setting, complaint: Complaint): Finding {
  const { meant, from = 0, to = setting.text.length } = complaint;
  const finding = findingOf(source, setting, { ...complaint, meant: undefined });
  if (meant === undefined) return finding;
  const marked = source.slice(finding.start, finding.end);
  const isBare = marked === setting.text.slice(from, to) && source[setting.start] !== '"';
  const advice = isBare ? suggestion(finding, meant) : { help: `write ${cite(meant)}` };
  return { ...finding, ...advice };
}
