import type { Encoding } from '../text/encoding.js';
import type { Value } from '../text/value.js';
import { SymbolTable } from './attributes/index.js';
import { EdgeIndex } from './collections/edge-index.js';
import type { MembershipIndex } from './collections/membership-index.js';
import { NodeTable } from './collections/node-table.js';
import type { Agdisc } from './disciplines/disciplines.js';
import type { Heap } from './disciplines/heap.js';
import type { Hooks } from './disciplines/hooks.js';
import { Naming } from './disciplines/naming.js';
import type { ReferenceCounts } from './disciplines/reference-counts.js';
import type { Agraph } from './graph.js';
import { AGEDGE, AGNODE, AGRAPH } from './kinds.js';
import type { Agedge, Agnode } from './objects.js';
import type { Placer } from './placer.js';

/** What a root graph shares with its subgraphs. The parts that start as null are made on first use. */
export class RootState {
  // These count deleted objects too, and so give each new one its sequence number.
  graphCount = 0;
  nodeCount = 0;
  edgeCount = 0;
  isClosed = false;
  /** Whether a node has been deleted without the indexes of edges. The next deletion builds them. */
  hasScannedEdges = false;
  readonly tables = [new SymbolTable(AGRAPH), new SymbolTable(AGNODE), new SymbolTable(AGEDGE)] as const;
  readonly nodesByToken = new NodeTable<Agnode>();
  readonly edgeIndex: EdgeIndex<Agedge>;
  naming = new Naming();
  hooks: Hooks | null = null;
  placer: Placer | null = null;
  membership: MembershipIndex<Agnode | Agedge, Agraph> | null = null;
  heap: Heap | null = null;
  /** The pool of `agstrdup`, by `valueKey`. */
  strings: ReferenceCounts<string, Value> | null = null;
  /** How the file was decoded that the graph came from. */
  sourceEncoding: Encoding = 'utf-8';

  constructor(
    readonly disc: Agdisc,
    isStrict: boolean,
  ) {
    this.edgeIndex = new EdgeIndex(isStrict);
  }
}
