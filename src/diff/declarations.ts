// Finds the attributes that change the drawing just by being declared in one of the two graphs.
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../graph/kinds.js';
import type { Agedge } from '../graph/objects.js';
import { valueNamed } from '../graph/attributes/index.js';
import { MATTER_WHEN_EMPTY } from '../vocabulary/attributes.js';
import type { Matching } from './matching.js';

/** An attribute that matters when empty, and that only one of the two graphs mentions. */
export interface OneSidedDeclaration {
  /** An object of the new graph that may be drawn differently for it. */
  subject: Agobj;
  name: string;
  /** Whether it is the new graph that mentions it. */
  isNew: boolean;
}

export function* oneSidedDeclarations(matching: Matching): Generator<OneSidedDeclaration> {
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    for (const name of MATTER_WHEN_EMPTY[KIND_NAMES[kind]]) {
      const declares = (graph: Agraph): boolean => graph.state.tables[kind].byName.has(name);
      const isNew = declares(matching.after);
      if (isNew === declares(matching.before)) continue;
      const subject = firstAffected(matching, kind);
      if (subject) yield { subject, name, isNew };
    }
  }
}

/** The first object that both graphs have and that such an attribute bears on. Those of edges move end labels. */
function firstAffected({ after, nodes, edges }: Matching, kind: ObjectKind): Agobj | undefined {
  if (kind === AGRAPH) return after;
  if (kind === AGNODE) return nodes.after.find((node) => nodes.predecessor(node));
  return edges.after.find((edge) => edges.predecessor(edge) && hasEndLabel(edge));
}

function hasEndLabel(edge: Agedge): boolean {
  return Boolean(valueNamed(edge, 'headlabel')) || Boolean(valueNamed(edge, 'taillabel'));
}
