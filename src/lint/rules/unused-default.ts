import { inherited } from '../../graph/defaults.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import type { Rule } from '../rule.js';
import type { Setting } from '../setting.js';

export const unusedDefault: Rule = {
  code: 'unused-default',
  level: 'warning',
  summary: 'A node or edge default that no later object takes',
  listen({ report }) {
    const waiting = { [AGNODE]: new Waiting(), [AGEDGE]: new Waiting() };
    const unused = ({ name, kind, nameSpan }: Setting, help: string): void =>
      report({ message: `no ${KIND_NAMES[kind]} takes this default for ${cite(name)}`, help, ...nameSpan });
    return {
      setting(setting, scope, statement) {
        if (setting.kind === AGRAPH || statement.type !== 'DefaultsStatement') return;
        const replaced = waiting[setting.kind].add(setting, scope);
        // Twice in one statement is a duplicate, which has a rule of its own.
        if (replaced && replaced.start < statement.start) unused(replaced, 'remove it: a later default replaces it');
      },
      node: (node) => waiting[AGNODE].offer(node),
      edge: ({ edge }) => void (edge && waiting[AGEDGE].offer(edge)),
      graph() {
        for (const kind of [AGNODE, AGEDGE] as const) {
          const noun = KIND_NAMES[kind];
          for (const setting of waiting[kind].remaining()) {
            unused(setting, `a default applies only to the ${noun}s that first appear after it; move it above them`);
          }
          waiting[kind] = new Waiting();
        }
      },
    };
  },
};

/** The defaults of one kind that no object has been created with yet. */
class Waiting {
  private readonly byScope = new Map<Agraph, Map<string, Setting>>();
  private newest = 0;
  private lastDefaults: unknown;

  /** Returns the waiting default that this one replaces. */
  add(setting: Setting, scope: Agraph): Setting | undefined {
    const settings = this.byScope.get(scope) ?? new Map<string, Setting>();
    const replaced = settings.get(setting.name);
    this.byScope.set(scope, settings);
    // An empty default only declares or resets the attribute.
    if (setting.text === '') settings.delete(setting.name);
    else settings.set(setting.name, setting);
    return replaced;
  }

  offer({ seq, defaults, kind, root }: Agnode | Agedge): void {
    if (seq <= this.newest) return;
    this.newest = seq;
    if (this.byScope.size === 0 || defaults === this.lastDefaults) return;
    this.lastDefaults = defaults;
    for (let scope: Agraph | null = defaults.scope; scope; scope = scope.parent) {
      const settings = this.byScope.get(scope);
      if (!settings) continue;
      for (const [name, setting] of settings) {
        if (inherited(defaults, root.state.tables[kind].byName.get(name)!) === setting) settings.delete(name);
      }
      if (settings.size === 0) this.byScope.delete(scope);
    }
  }

  remaining(): Setting[] {
    return [...this.byScope.values()].flatMap((settings) => [...settings.values()]);
  }
}
