// A colon in the name of a node or of a port, where Graphviz ends that name.
import type { Agnode } from '../../../graph/objects.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import type { AstNodeRef, AstStatement } from '../../../syntax/ast.js';
import { quote, spell } from '../../../syntax/quoting.js';
import { replacement } from '../../../text/diagnostic.js';
import { cite, excerpt } from '../../../text/display.js';
import { matchFrom } from '../../../text/searching.js';
import { ATTRIBUTES } from '../../../vocabulary/attributes.js';
import type { Label } from '../../../vocabulary/labels/label.js';
import { COMPASS_POINTS } from '../../../vocabulary/shapes.js';
import { unsafeFix } from '../../edits.js';
import type { Finding } from '../../rule.js';

/** A URL, a path on a drive, or a time. */
const ONE_NAME = /^\w+:\/\/|^[A-Za-z]:[\\/]|^(?:mailto|urn|arn):|^\d\d?:\d\d(?::\d\d)?$/;
const BARE_URL = /\w+:\/\/(?:(?!-[->])[^\s;[\]{}"])+/y;

/** All that follows the node's name in `a:p:n`. */
export function portOf({ port, compass }: AstNodeRef): string {
  return compass ? `${port!.value}:${compass.value}` : port!.value;
}

/** In `http://host -> b` the slashes start a comment, and the first word of the next line becomes a port. */
export function bareUrlAt(source: string, { id, start, end }: AstNodeRef): Finding | null {
  const [url] = source.startsWith('://', id.end) ? (matchFrom(BARE_URL, source, start) ?? []) : [];
  const message = "a URL must be quoted: ':' starts a port, and '//' a comment";
  if (url !== undefined) return { message, ...asOneName({ start, end: start + url.length }, url), isCause: true };
  // Formatting moves the comment away.
  return /^https?$/.test(id.value) && source.includes('//', id.end) ? { message, start, end } : null;
}

/** Libraries take each colon in an edge's end for the start of a port, and write `http:"//host":81`. */
export function splitAtColons(ref: AstNodeRef, { root }: Origins): Finding | null {
  const whole = `${ref.id.value}:${portOf(ref)}`;
  const splitsDoubleColon =
    whole.startsWith('::', ref.id.value.length - 1) || whole.startsWith('::', ref.id.value.length);
  if (!splitsDoubleColon && !ONE_NAME.test(whole) && !root.node(whole)) return null;
  const message = `${cite(whole)} is split at its colon, so Graphviz draws a node ${cite(ref.id.value)}`;
  return { message, ...asOneName(ref, whole), isCause: true };
}

/** `rankdir: LR` is a node with a port. */
export function colonForEquals(source: string, statement: AstStatement): Finding | null {
  if (statement.type !== 'NodeStatement' || statement.nodes.length > 1) return null;
  const { id, port, compass, start, end } = statement.nodes[0]!;
  if (!port || compass || statement.attributeLists.length > 0 || !ATTRIBUTES.has(id.value)) return null;
  const message = `an attribute is set with '=', so Graphviz draws a node ${cite(id.value)}`;
  const help = `write ${id.value}=${excerpt(source.slice(port.start, end))}`;
  const colon = source.indexOf(':', id.end);
  const fix = replacement({ start: colon, end: colon + 1 }, '=', "Write '='");
  return { message, help, start, end, fix, isTolerated: true };
}

function asOneName({ start, end }: Pick<Finding, 'start' | 'end'>, name: string): Omit<Finding, 'message'> {
  const quoted = quote(name);
  return {
    start,
    end,
    help: `write ${excerpt(quoted)}`,
    fix: replacement({ start, end }, quoted, 'Quote the whole name'),
  };
}

/** The label has the port that `use` names, but no edge can reach it. The fix renames it in both places. */
export function portWithColon(
  source: string,
  use: Setting,
  node: Agnode,
  label: Label,
  origins: Origins,
): Finding | null {
  const compass = COMPASS_POINTS.find((point) => use.text.endsWith(`:${point}`));
  const names = compass === undefined ? [use.text] : [use.text, use.text.slice(0, -compass.length - 1)];
  const port = label.ports.find(({ name }) => name.includes(':') && names.includes(name));
  if (!port) return null;
  const renamed = port.name.replaceAll(':', '_');
  const finding = {
    message: `no edge can reach the port ${cite(port.name)}, since Graphviz ends a port's name at ':'`,
    help: `rename the port, in the label too, as in ${cite(renamed)}`,
    ...use.valueSpan,
  };
  const definition = origins.settingOf(node, 'label')?.spanOf(source, port.from, port.to);
  if (!definition || label.ports.some(({ name }) => name === renamed)) return finding;
  const suffix = use.text.slice(port.name.length);
  const edits = [
    { ...definition, text: source.slice(definition.start, definition.end).replaceAll(':', '_') },
    { ...use.valueSpan, text: use.place === 'port' ? spell(renamed) + suffix : spell(renamed + suffix) },
  ];
  return { ...finding, fix: unsafeFix(`Rename it to ${cite(renamed)}`, edits) };
}
