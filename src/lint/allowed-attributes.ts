// `allowAttributes`: the attributes that are the project's own, of which no rule speaks.
import type { Setting } from '../source/origins/index.js';
import type { Span } from '../text/diagnostic.js';
import { countWhile } from '../text/searching.js';
import { appliesIn, ATTRIBUTES } from '../vocabulary/attributes.js';
import { placesOfKind } from './places.js';
import type { Finding } from './rule.js';

/** These are about the text, whichever attribute it is in. */
const ABOUT_TEXT = ['ambiguous-number', 'invisible-character', 'needs-newer-graphviz', 'round-trip', 'unformatted'];

export class AllowedAttributes {
  private readonly patterns: RegExp[];
  /** Where they are written. */
  private readonly spans: Span[] = [];

  constructor(private readonly names: readonly string[] = []) {
    this.patterns = names.filter((name) => name.includes('*')).map(wildcard);
  }

  /** A pattern leaves out what Graphviz reads in that place, or `*` alone would turn off most rules. */
  readonly has = ({ name, kind }: Setting): boolean => {
    if (this.names.includes(name)) return true;
    if (!this.patterns.some((pattern) => pattern.test(name))) return false;
    const known = ATTRIBUTES.get(name);
    return !known || !appliesIn(known, placesOfKind(kind));
  };

  /** To be called for each setting. */
  note(setting: Setting): void {
    if (this.names.length > 0 && this.has(setting)) this.spans.push(setting);
  }

  /** The findings about other things. A slip in the syntax stays, since it upsets more than its attribute. */
  filter<Item extends Finding & { code: string }>(findings: Item[]): Item[] {
    if (this.spans.length === 0) return findings;
    const spans = this.spans.sort((a, b) => a.start - b.start);
    return findings.filter(({ start, isCause, code }) => {
      const span = spans[countWhile(spans, (candidate) => candidate.start <= start) - 1];
      return !span || span.end <= start || isCause === true || ABOUT_TEXT.includes(code);
    });
  }
}

function wildcard(pattern: string): RegExp {
  const escaped = pattern.replace(/[^\w*]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('*', '[^]*')}$`);
}
