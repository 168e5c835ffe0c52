import { AGEDGE, AGNODE, type ObjectKind } from '../../../graph/kinds.js';
import type { Agnode } from '../../../graph/objects.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import type { AstId } from '../../../syntax/ast.js';
import { quote } from '../../../syntax/quoting.js';
import type { Span } from '../../../text/diagnostic.js';
import { checkEscapes } from '../../../vocabulary/labels/escapes.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { findingOf } from '../../findings.js';
import type { Finding, Rule } from '../../rule.js';
import { eachOwnerOf, isHidden, isLabel, Memo, shapeUnder, textOn } from '../../values.js';

const FIX_DESCRIPTION = 'Double the backslashes';

export const lostBackslash: Rule = {
  code: 'lost-backslash',
  level: 'warning',
  summary: 'A backslash that is missing from the drawing',
  reason:
    'In a label, and in a name that is drawn as one, `\\n`, `\\l` and `\\r` end a line, and `\\N`, `\\G`, `\\E`, ' +
    '`\\T`, `\\H` and `\\L` stand for names. Graphviz drops any other backslash, which garbles paths and patterns. ' +
    'Write `\\\\` to draw one.',
  example: {
    wrong: String.raw`digraph { a [label="src\data.c"] }`,
    right: String.raw`digraph { a [label="src\\data.c"] }`,
    isDrawn: true,
  },
  listen({ source, report }) {
    const memo = new Memo<Complaint | null>();
    const check = (text: string, substitutions: string): Complaint | null =>
      text.includes('\\') ? memo.get(substitutions, text, () => checkEscapes(text, substitutions)) : null;
    const labels = new Map<Setting, Complaint>();
    const names = new Map<Agnode, { complaint: Complaint; mentions: AstId[] }>();
    return {
      setting(setting) {
        if (setting.isHtml || !isLabel(setting)) return;
        const complaint = check(setting.text, substitutionsIn(setting.kind, setting.name));
        if (complaint) labels.set(setting, complaint);
      },
      node(node, { id }) {
        const complaint = check(id.value, '');
        if (!complaint) return;
        const suspect = names.get(node) ?? { complaint, mentions: [] };
        suspect.mentions.push(id);
        names.set(node, suspect);
      },
      graph(origins) {
        const drawn = new Set<Setting>();
        eachOwnerOf(origins, new Set(labels.keys()), (object, setting) => {
          if (!isHidden(object) && shapeUnder(object, setting) !== 'point') drawn.add(setting);
        });
        for (const [setting, complaint] of labels) {
          if (drawn.has(setting)) report(inLabel(source, setting, complaint));
        }
        for (const [node, { complaint, mentions }] of names) {
          if (showsName(node, origins)) report(inName(mentions, complaint));
        }
        labels.clear();
        names.clear();
      },
    };
  },
};

/** The letters that stand for a name, or for the main label, after a backslash. */
function substitutionsIn(kind: ObjectKind, attribute: string): string {
  const shared = attribute === 'label' ? 'G' : 'GL';
  if (kind === AGNODE) return `${shared}N`;
  return kind === AGEDGE ? `${shared}ETH` : shared;
}

function showsName(node: Agnode, origins: Origins): boolean {
  if (isHidden(node) || textOn(node, 'shape') === 'point') return false;
  const label = origins.settingOf(node, 'label');
  // In an HTML label, a name keeps its backslashes.
  return !label || (!label.isHtml && label.text.includes('\\N'));
}

function inLabel(source: string, setting: Setting, complaint: Complaint): Finding {
  const finding = findingOf(source, setting, { ...complaint, meant: undefined });
  return { ...finding, ...doubling([setting.valueSpan], complaint) };
}

/** The fix renames the node wherever it is mentioned. */
function inName(mentions: AstId[], complaint: Complaint): Finding {
  const inOrder = mentions.toSorted((a, b) => a.start - b.start);
  const { start, end } = inOrder[0]!;
  const { help } = complaint;
  return {
    message: complaint.message,
    start,
    end,
    ...(help !== undefined && { help }),
    ...doubling(inOrder, complaint),
  };
}

function doubling(spans: Span[], { meant }: Complaint): Pick<Finding, 'fix'> {
  if (meant === undefined) return {};
  const text = quote(meant);
  const edits = spans.map(({ start, end }) => ({ start, end, text }));
  return { fix: { description: FIX_DESCRIPTION, edits, safe: false } };
}
