import { AGEDGE, AGNODE, type ObjectKind } from '../../../graph/kinds.js';
import type { Agnode } from '../../../graph/objects.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import { append } from '../../../text/grouping.js';
import type { AstId } from '../../../syntax/ast.js';
import { quote } from '../../../syntax/quoting.js';
import type { Span } from '../../../text/diagnostic.js';
import { checkEscapes } from '../../../vocabulary/labels/escapes.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { findingOf } from '../../findings.js';
import type { Finding, Rule } from '../../rule.js';
import { eachOwnerOf, isHidden, isLabel, Memo, shapeUnder, textOn } from '../../values.js';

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
    const checkLabel = ({ text, kind, name }: Setting): Complaint | null => check(text, substitutionsIn(kind, name));
    const names = new Map<Agnode, AstId[]>();
    return {
      node(node, { id }) {
        if (check(id.value, '')) append(names, node, id);
      },
      graph(origins) {
        const suspects = origins.settings.filter(
          (it) => it.text.includes('\\') && !it.isHtml && isLabel(it) && checkLabel(it),
        );
        const drawn = new Set<Setting>();
        eachOwnerOf(origins, new Set(suspects), (object, setting) => {
          if (!isHidden(object) && shapeUnder(object, setting) !== 'point') drawn.add(setting);
        });
        for (const setting of drawn) report(inLabel(source, setting, checkLabel(setting)!));
        for (const [node, mentions] of names) {
          if (showsName(node, origins)) report(inName(mentions, check(mentions[0]!.value, '')!));
        }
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
  const { start, end } = mentions[0]!;
  const { message, help } = complaint;
  return { message, start, end, ...(help !== undefined && { help }), ...doubling(mentions, complaint) };
}

function doubling(spans: Span[], { meant }: Complaint): Pick<Finding, 'fix'> {
  if (meant === undefined) return {};
  const text = quote(meant);
  const edits = spans.map(({ start, end }) => ({ start, end, text }));
  return { fix: { description: 'Double the backslashes', edits, safe: false } };
}
