import type { Hover, MarkupContent } from 'vscode-languageserver';
import { SUMMARIES } from '../../vocabulary/attribute-summaries.js';
import { ATTRIBUTES, describePlaces, type KnownAttribute } from '../../vocabulary/attributes.js';
import type { AstGraph, AstId } from '../../syntax/ast.js';
import { spell } from '../../syntax/quoting.js';
import { visit } from '../../syntax/visit.js';
import type { Span } from '../../text/diagnostic.js';
import { listed } from '../../text/display.js';
import type { Analysis } from '../analysis.js';

export function hover(analysis: Analysis, offset: number, isMarkdown: boolean): Hover | null {
  const graph = analysis.graphAt(offset);
  if (!graph) return null;
  const shown = (id: Span, value: string): Hover => ({
    contents: markup(value, isMarkdown),
    range: analysis.range(id),
  });

  const name = attributeNameAt(graph, offset);
  const known = name && ATTRIBUTES.get(name.value);
  if (known) {
    const title = isMarkdown ? `**${name.value.replaceAll('_', '\\_')}**` : name.value;
    return shown(name, `${title}\n\n${describeAttribute(name.value, known, isMarkdown)}`);
  }

  const found = analysis.symbolsOf(graph).at(offset);
  if (found?.symbol.kind !== 'node') return null;
  const node = analysis.nodeIn(graph, found.symbol.name);
  if (!node) return null;
  const lines = [...node.attributes()].map(([attribute, value]) => `  ${spell(attribute)}=${spell(value)}\n`);
  const list = lines.length > 0 ? ` [\n${lines.join('')}]` : '';
  const statement = spell(found.symbol.name) + list;
  return shown(found.id, isMarkdown ? fenced(statement) : statement);
}

export function markup(value: string, isMarkdown: boolean): MarkupContent {
  return { kind: isMarkdown ? 'markdown' : 'plaintext', value };
}

export function describeAttribute(name: string, known: KnownAttribute, isMarkdown: boolean): string {
  const tick = isMarkdown ? '`' : '';
  const byDefault = known.byDefault === undefined ? '' : ` Default: ${tick}${known.byDefault}${tick}.`;
  const usage = `On ${listed(describePlaces(known), 'and')}. It takes ${known.type.description}.${byDefault}`;
  const summary = SUMMARIES[name]?.replaceAll('`', tick);
  return summary === undefined ? usage : `${summary}\n\n${usage}`;
}

function attributeNameAt(graph: AstGraph, offset: number): AstId | undefined {
  let name: AstId | undefined;
  visit(graph, (node) => {
    if (node.type === 'Attribute' && node.name.start <= offset && offset <= node.name.end) name = node.name;
    return node.start <= offset && offset <= node.end;
  });
  return name;
}

/** The fence is longer than any in the code, so that users' text cannot end it and become Markdown. */
function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}dot\n${code}\n${fence}`;
}
