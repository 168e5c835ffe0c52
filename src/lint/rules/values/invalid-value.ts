import type { Origins, Setting } from '../../../source/origins/index.js';
import { cite } from '../../../text/display.js';
import { appliesIn, ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { isColourType, isUniversalColour } from '../../../vocabulary/colours.js';
import { type Complaint, LABEL, TEXT, tolerated, type Usage, type ValueType } from '../../../vocabulary/types.js';
import { readingOf } from '../../../vocabulary/values/readings.js';
import { findingOf } from '../../findings.js';
import { placesOfKind } from '../../places.js';
import type { Rule } from '../../rule.js';
import { eachHolderOf, Memo, textOn } from '../../values.js';
import { isCheckedOn, usageOn } from './value-usage.js';

export const invalidValue: Rule = {
  code: 'invalid-value',
  level: 'error',
  summary: 'A value that the attribute does not take',
  reason:
    'Checks numbers and their minimums, booleans, enumerations, shapes, arrow shapes, styles, points, colours, ' +
    'colour lists and colour schemes. `""` is always valid, and so is 0 for a size. A colour is checked against ' +
    "the `colorscheme` of each object that it ends up on; the web's names, such as `red`, pass under any scheme, " +
    'as they do in SVG output.\n\n' +
    'A value that Graphviz takes without a word, such as `fontsize="12pt"` or `rankdir=TD`, is a warning. Where ' +
    'the mended value gives the same drawing, `--fix` writes it.',
  example: { wrong: 'digraph { a -> b [color="red:bleu"] }', right: 'digraph { a -> b [color="red:blue"] }' },
  listen({ source, options, report }) {
    const judge = new Judge();
    return {
      setting: (setting) => judge.note(setting),
      graph(origins) {
        const engine = textOn(origins.root, 'layout') || (options.engine ?? 'dot');
        for (const [setting, complaint] of judge.conclude(origins, engine)) {
          report(findingOf(source, setting, withReading(complaint, setting), `invalid ${setting.name}: `));
        }
      },
    };
  },
};

/** Adds what Graphviz makes of the value, where that is known. */
function withReading(complaint: Complaint, { name, text }: Setting): Complaint {
  const reading = readingOf(name, text);
  return reading === text
    ? complaint
    : { ...complaint, message: `${complaint.message}; Graphviz reads it as ${cite(reading)}` };
}

/** Clears most values as they come. The others wait for the end of the graph, when their objects are known. */
class Judge {
  private readonly complaints = new Memo<Complaint | null>();
  private readonly suspects = new Set<Setting>();
  /** Colours that are sound unless a `colorscheme` hides them. */
  private namedColours: Setting[] = [];

  note(setting: Setting): void {
    const { name, text, kind } = setting;
    const known = ATTRIBUTES.get(name);
    if (!known || text === '' || known.type === TEXT || known.type === LABEL) return;
    if (!appliesIn(known, placesOfKind(kind))) return;
    const isColour = isColourType(known.type);
    if (isColour && isUniversalColour(text)) return;
    if (dependsOnObject(setting, known.type) || this.checkAlone(setting)) this.suspects.add(setting);
    else if (isColour) this.namedColours.push(setting);
  }

  /** The complaint about each faulty setting of the graph that has just ended. */
  conclude(origins: Origins, engine: string): Map<Setting, Complaint> {
    const hasSchemes = ({ kind }: Setting): boolean => origins.root.state.tables[kind].byName.has('colorscheme');
    for (const colour of this.namedColours.filter(hasSchemes)) this.suspects.add(colour);
    const verdicts = new Map<Setting, Complaint>();
    /** The settings that Graphviz looks at on some object. What other objects would make of them does not count. */
    const checked = new Set<Setting>();
    const held = new Set<Setting>();
    eachHolderOf(origins, this.suspects, (object, setting) => {
      held.add(setting);
      const isChecked = isCheckedOn(object, setting.name, engine);
      if (checked.has(setting) && (!isChecked || verdicts.has(setting))) return;
      if (isChecked) {
        checked.add(setting);
        verdicts.delete(setting);
      }
      const complaint = this.check(setting, usageOn(object, setting.name));
      if (complaint) verdicts.set(setting, isChecked ? complaint : tolerated(complaint));
    });
    for (const setting of this.suspects) {
      // A colour that ends up on nothing may have been meant for any of the schemes.
      if (held.has(setting) || (hasSchemes(setting) && isColourType(typeOf(setting)))) continue;
      const complaint = this.checkAlone(setting);
      if (complaint) verdicts.set(setting, tolerated(complaint));
    }
    this.suspects.clear();
    this.namedColours = [];
    return verdicts;
  }

  private checkAlone(setting: Setting): Complaint | null {
    return this.check(setting, { places: placesOfKind(setting.kind), scheme: '' });
  }

  private check(setting: Setting, usage: Usage): Complaint | null {
    const { name, text } = setting;
    const { places, scheme, paint = '', shape = '' } = usage;
    return this.complaints.get(`${name} ${places} ${scheme} ${paint} ${shape}`, text, () =>
      typeOf(setting).check(text, usage),
    );
  }
}

/** The attribute must be a known one. */
function typeOf({ name }: Setting): ValueType {
  return ATTRIBUTES.get(name)!.type;
}

/** A list of colours depends on what it paints, and some styles on the shape. */
function dependsOnObject({ name, text }: Setting, type: ValueType): boolean {
  return isColourType(type) ? text.includes(':') : name === 'style' && /striped|wedged/.test(text);
}
