import { placesOfKind } from '../../../lint/places.js';
import { nearestAttribute } from '../../../lint/rules/values/unknown-attribute.js';
import { type Setting, Tracer } from '../../../source/origins/index.js';
import { isInvalidValue } from '../../../source/slips/attribute-types.js';
import { runParser } from '../../../syntax/parser/run-parser.js';
import type { ParseOptions } from '../../../syntax/report.js';
import { decodeDot, reportFor } from '../../../syntax/source.js';
import { appliesIn, ATTRIBUTES } from '../../../vocabulary/attributes.js';

/** The attributes that a project has made up, for `lint.allowAttributes`. Likely misspellings are left to lint. */
export class OwnAttributes {
  /** For each name that Graphviz does not read where it stands, whether all its uses look deliberate. */
  private readonly verdicts = new Map<string, boolean>();

  /** @throws {@link DotError} for a file that is not valid DOT, which then adds nothing. */
  add(bytes: Uint8Array, options: ParseOptions): void {
    const report = reportFor(decodeDot(bytes, options), options);
    const foreign: Setting[] = [];
    const collect = (setting: Setting): void => {
      if (isForeign(setting)) foreign.push(setting);
    };
    runParser(report, new Tracer(report, [{ setting: collect }]));
    report.settle();
    for (const setting of foreign) {
      if (this.verdicts.get(setting.name) !== false) this.verdicts.set(setting.name, looksDeliberate(setting));
    }
  }

  /** In the list, a `*` would stand for any text. */
  get names(): string[] {
    return [...this.verdicts.keys()].filter((name) => this.verdicts.get(name) && !name.includes('*')).sort();
  }
}

function isForeign({ name, kind, text }: Setting): boolean {
  const known = ATTRIBUTES.get(name);
  return text !== '' && !(known && appliesIn(known, placesOfKind(kind)));
}

/** `mode=async` on a node is not Graphviz's `mode` in the wrong place, since that takes no such value. */
function looksDeliberate({ name, kind, text }: Setting): boolean {
  const meant = ATTRIBUTES.has(name) ? name : nearestAttribute(kind, name);
  return meant === undefined || isInvalidValue(meant, text);
}
