// Checks the backslashes of the text that is drawn: labels, and the names of nodes that have none.
import type { Agnode } from '../../../graph/objects.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import type { AstId } from '../../../syntax/ast.js';
import { quote } from '../../../syntax/quoting.js';
import type { Span } from '../../../text/diagnostic.js';
import { append } from '../../../text/grouping.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { findingOf } from '../../findings.js';
import type { Finding, RuleContext, RuleListener } from '../../rule.js';
import { eachOwnerOf, isHidden, isLabel, Memo, shapeUnder, textOn } from '../../values.js';

/** `label` is null for a node's name. The complaint's `meant` is the whole text. */
type TextCheck = (text: string, label: Setting | null) => Complaint | null;

export function checkDrawnText({ source, report }: RuleContext, description: string, check: TextCheck): RuleListener {
  if (!source.includes('\\')) return {};
  const memo = new Memo<Complaint | null>();
  const complaintOf: TextCheck = (text, label) => {
    if (!text.includes('\\')) return null;
    const circumstances = label ? `${label.kind} ${label.name} ${label.isHtml}` : '';
    return memo.get(circumstances, text, () => check(text, label));
  };
  const rewriting = (spans: Span[], { meant }: Complaint, isHtml: boolean): Pick<Finding, 'fix'> => {
    if (meant === undefined) return {};
    const text = isHtml ? `<${meant}>` : quote(meant);
    return { fix: { description, edits: spans.map(({ start, end }) => ({ start, end, text })), safe: false } };
  };
  const names = new Map<Agnode, AstId[]>();
  return {
    node(node, { id }) {
      if (complaintOf(id.value, null)) append(names, node, id);
    },
    graph(origins) {
      const suspects = origins.settings.filter(
        (it) => it.text.includes('\\') && isLabel(it) && complaintOf(it.text, it),
      );
      for (const label of drawnLabels(origins, suspects)) {
        const complaint = complaintOf(label.text, label)!;
        const finding = findingOf(source, label, { ...complaint, meant: undefined });
        report({ ...finding, ...rewriting([label.valueSpan], complaint, label.isHtml) });
      }
      for (const [node, mentions] of names) {
        if (!showsName(node, origins)) continue;
        const { start, end, value } = mentions[0]!;
        const complaint = complaintOf(value, null)!;
        const { message, help } = complaint;
        // The fix renames the node wherever it is mentioned.
        report({ message, start, end, ...(help !== undefined && { help }), ...rewriting(mentions, complaint, false) });
      }
      names.clear();
    },
  };
}

function drawnLabels(origins: Origins, labels: Setting[]): Set<Setting> {
  const drawn = new Set<Setting>();
  eachOwnerOf(origins, new Set(labels), (object, setting) => {
    if (!isHidden(object) && shapeUnder(object, setting) !== 'point') drawn.add(setting);
  });
  return drawn;
}

function showsName(node: Agnode, origins: Origins): boolean {
  if (isHidden(node) || textOn(node, 'shape') === 'point') return false;
  const label = origins.settingOf(node, 'label');
  // In an HTML label, a name keeps its backslashes.
  return !label || (!label.isHtml && label.text.includes('\\N'));
}
