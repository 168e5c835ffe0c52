// What a page shows, and how the fragment of its URL holds that. It has names, so a link outlives a new version of the graph.
import { type Engine, engineNamed } from '../vocabulary/engines.js';

/** `VisiblePart` says what each does. */
const VERBS = [
  ...['all', 'clusters', 'all-edges'],
  ...['show', 'hide', 'neighbours', 'upstream', 'downstream', 'from', 'to'],
  ...['open', 'fold'],
] as const;
const KINDS = ['node', 'edge', 'cluster'] as const;

export interface Step {
  verb: (typeof VERBS)[number];
  /** Of a node or a cluster. The verbs for the whole graph have none. */
  name?: string;
}

export interface ObjectName {
  kind: (typeof KINDS)[number];
  name: string;
}

export interface View {
  /** They are taken in order, from an empty picture. Without any, the overview is shown. */
  steps: Step[];
  selected?: ObjectName;
  engine?: Engine;
}

/** With its `#`. */
export function fragmentOf({ steps, selected, engine }: View): string {
  const parts = steps.length === 0 ? ['overview'] : steps.map(({ verb, name }) => written(verb, name));
  if (selected) parts.push(written(selected.kind, selected.name));
  if (engine) parts.push(written('engine', engine));
  return `#${parts.join('&')}`;
}

/** What it does not know is left out. Null if nothing remains. */
export function viewIn(fragment: string): View | null {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  const view: View = { steps: [], engine: engineNamed(parameters.get('engine') ?? '') };
  for (const [key, name] of parameters) {
    const verb = VERBS.find((known) => known === key);
    const kind = KINDS.find((known) => known === key);
    if (verb) view.steps.push(name === '' ? { verb } : { verb, name });
    if (kind) view.selected = { kind, name };
  }
  return view.steps.length > 0 || parameters.has('overview') ? view : null;
}

/** Names are often paths, which stay readable. */
function written(key: string, value: string | undefined): string {
  return value === undefined ? key : new URLSearchParams([[key, value]]).toString().replaceAll('%2F', '/');
}
