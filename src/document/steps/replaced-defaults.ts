// `restyle` and `rename` change a default as if it had always had the new value. Such a one is replaced where it stands.
import { ownDefaultAt } from '../../graph/attributes/index.js';
import { isLive } from '../../graph/liveness.js';
import type { Statement } from '../../source/origins/index.js';
import { append } from '../../text/grouping.js';
import { sameValue, type Value } from '../../text/value.js';
import { editAttributeStatement } from '../attribute-statements.js';
import type { DefaultHistory } from '../default-history.js';
import type { Pass } from '../pass.js';

/** Only for the source, to which the offsets of the history refer. */
export function editReplacedDefaults(pass: Pass, history: DefaultHistory): void {
  const changes = new Map<Statement, [string, Value | undefined][]>();
  for (const { kind } of pass.pairing.wantedRoot.state.tables) {
    for (const { scope, offset, name, value, time } of history[kind]) {
      if (!isLive(scope)) continue;
      const wanted = ownDefaultAt(scope, kind, name, time);
      if (!sameValue(wanted, value)) append(changes, pass.sourceIndex.statementAt(offset), [name, wanted]);
    }
  }
  const inOrder = [...changes].sort(([a], [b]) => a.start - b.start);
  for (const [statement, entries] of inOrder) editAttributeStatement(pass, statement, new Map(entries));
}
