import { KIND_NAMES } from '../../../graph/kinds.js';
import type { Setting } from '../../../reader/origins/index.js';
import { cite } from '../../../text/display.js';
import type { Rule } from '../../rule.js';

export const unusedDefault: Rule = {
  code: 'unused-default',
  level: 'warning',
  summary: 'A node or edge default that no later object takes',
  reason: 'No later node or edge is created under this default.',
  example: { wrong: 'digraph { a -> b; node [shape=box] }', right: 'digraph { node [shape=box]; a -> b }' },
  listen({ report }) {
    /** The defaults that no object is known to take. */
    const waiting = new Set<Setting>();
    const latest = new Map<string, Setting>();
    return {
      setting(setting, statement) {
        if (setting.place !== 'default') return;
        // Twice in one statement is a duplicate, which has a rule of its own.
        const earlier = latest.get(setting.name);
        if (earlier && earlier.start >= statement.start) waiting.delete(earlier);
        latest.set(setting.name, setting);
        // An empty default only declares or resets the attribute.
        if (setting.text !== '') waiting.add(setting);
      },
      graph(origins) {
        if (waiting.size > 0) origins.eachInheritedDefault((setting) => waiting.delete(setting));
        for (const setting of waiting) {
          const { kind, name, nameSpan, scope } = setting;
          const noun = KIND_NAMES[kind];
          const isStillInForce = origins.defaultIn(scope, kind, name) === setting;
          const help = isStillInForce
            ? `a default applies only to the ${noun}s that first appear after it; move it above them`
            : 'remove it: a later default replaces it';
          report({ message: `no ${noun} takes this default for ${cite(name)}`, help, ...nameSpan });
        }
        waiting.clear();
      },
    };
  },
};
