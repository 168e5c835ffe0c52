import { EffectiveValues, listedAlike, type Snapshot } from '../../graph/attributes/index.js';
import { describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { sameValue } from '../../text/value.js';
import { Obstacle } from '../pairing.js';
import type { ValueChanges } from '../../source/editing/attribute-lists.js';
import { differsFromEmpty } from './heirs.js';

export type Member = Agnode | Agedge;

/** Compares the values of written nodes, or of written edges, with those that are wanted. */
export class Comparer {
  private readonly written = new EffectiveValues();
  private readonly wanted = new EffectiveValues();
  /** Objects come in runs that were created with the same defaults. */
  private last: { written: Snapshot; wanted: Snapshot; isSame: boolean } | undefined;

  /** A quick test that settles nearly all the objects of a large graph. */
  isPlainlySame(written: Member, wanted: Member): boolean {
    if (this.last?.written !== written.defaults || this.last.wanted !== wanted.defaults) {
      const differences = this.written.inheritedBy(written).differences(this.wanted.inheritedBy(wanted));
      this.last = { written: written.defaults, wanted: wanted.defaults, isSame: differences.isEmpty };
    }
    return this.last.isSame && listedAlike(written.values, wanted.values);
  }

  changes(written: Member, wanted: Member): ValueChanges {
    const has = this.written.of(written);
    const wants = this.wanted.of(wanted);
    const inherits = this.written.inheritedBy(written);
    // What the program set comes first, in the order in which it did.
    const changes: ValueChanges = new Map(this.wanted.ownUnmatched(wanted, has));
    for (const name of has.differences(wants).names()) {
      if (changes.has(name)) continue;
      const value = wants.get(name);
      if (sameValue(value, inherits.get(name))) {
        changes.set(name, undefined);
      } else if (value === undefined && differsFromEmpty(written.kind, name)) {
        throw new Obstacle(written, `${describe(written)} would inherit a label, and DOT cannot unset one`);
      } else if (!sameValue(has.get(name), value ?? '')) {
        changes.set(name, value ?? '');
      }
    }
    return changes;
  }
}
