import { cite } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { suggestion } from '../findings.js';
import type { Rule } from '../rule.js';
import { PLACES_OF_KIND } from '../setting.js';
import { attributeNamesFor, ATTRIBUTES } from '../../vocabulary/attributes.js';

const CUSTOM_HELP = 'if it is your own, list it under lint.allowAttributes in agdot.config.json';

export const unknownAttribute: Rule = {
  code: 'unknown-attribute',
  level: 'warning',
  summary: 'An attribute that Graphviz does not know, and ignores without a word',
  listen({ options, report }) {
    const allowed = (options.allowAttributes ?? []).map(wildcard);
    const candidates: (string[] | undefined)[] = [];
    const guesses = new Map<string, string | undefined>();
    return {
      setting({ name, kind, nameSpan }) {
        if (ATTRIBUTES.has(name) || allowed.some((pattern) => pattern.test(name))) return;
        const key = `${kind}${name}`;
        if (!guesses.has(key))
          guesses.set(key, nearest(name, (candidates[kind] ??= attributeNamesFor(PLACES_OF_KIND[kind]))));
        const meant = guesses.get(key);
        const advice = meant === undefined ? { help: CUSTOM_HELP } : suggestion(nameSpan, meant);
        report({ message: `Graphviz has no attribute ${cite(name)}`, ...nameSpan, ...advice });
      },
    };
  },
};

function wildcard(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '[^]*')}$`);
}
