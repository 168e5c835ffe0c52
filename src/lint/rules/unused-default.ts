import { currentDefault, EffectiveValues, ValueSet } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES } from '../../graph/kinds.js';
import { cite } from '../../text/display.js';
import type { Rule } from '../rule.js';
import type { Setting } from '../setting.js';

export const unusedDefault: Rule = {
  code: 'unused-default',
  level: 'warning',
  summary: 'A node or edge default that no later object takes',
  listen({ report }) {
    /** The defaults that no object is known to take, each with the graph or subgraph that it is set in. */
    const waiting = new Map<Setting, Agraph>();
    const latest = new Map<string, Setting>();
    return {
      setting(setting, scope, statement) {
        if (setting.kind === AGRAPH || statement.type !== 'DefaultsStatement') return;
        // Twice in one statement is a duplicate, which has a rule of its own.
        const earlier = latest.get(setting.name);
        if (earlier && earlier.start >= statement.start) waiting.delete(earlier);
        latest.set(setting.name, setting);
        // An empty default only declares or resets the attribute.
        if (setting.text !== '') waiting.set(setting, scope);
      },
      graph(root) {
        for (const kind of waiting.size > 0 ? ([AGNODE, AGEDGE] as const) : []) {
          eachInherited(root, kind, (setting) => waiting.delete(setting));
        }
        for (const [setting, scope] of waiting) {
          const { kind, name, nameSpan } = setting;
          const noun = KIND_NAMES[kind];
          const help =
            currentDefault(scope, root.state.tables[kind].byName.get(name)!) === setting
              ? `a default applies only to the ${noun}s that first appear after it; move it above them`
              : 'remove it: a later default replaces it';
          report({ message: `no ${noun} takes this default for ${cite(name)}`, help, ...nameSpan });
        }
        waiting.clear();
      },
    };
  },
};

/** Visits each default that some object was created with, once or more. */
function eachInherited(root: Agraph, kind: typeof AGNODE | typeof AGEDGE, visit: (setting: Setting) => unknown): void {
  if (root.state.tables[kind].time === 0) return;
  const effective = new EffectiveValues();
  const visitAll = ValueSet.visitor((_name, value) => visit(value as Setting));
  let last = ValueSet.EMPTY;
  for (const object of (kind === AGNODE ? root.nodeList : root.edgeList).toArray()) {
    const defaults = effective.inheritedBy(object);
    if (defaults !== last) visitAll(defaults);
    last = defaults;
  }
}
