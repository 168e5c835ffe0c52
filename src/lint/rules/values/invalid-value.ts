import type { Origins, Setting } from '../../../reader/origins/index.js';
import { findingOf } from '../../findings.js';
import type { Rule } from '../../rule.js';
import { placesOfKind } from '../../places.js';
import { textOn } from '../../values.js';
import { appliesIn, ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { isColourType, isScheme, isUniversalColour } from '../../../vocabulary/colours.js';

export const invalidValue: Rule = {
  code: 'invalid-value',
  level: 'error',
  summary: 'A value that the attribute does not take',
  reason:
    'Checks numbers and their minimums, booleans, enumerations, shapes, arrow shapes, styles, points, colours, ' +
    'colour lists and colour schemes. `""` is always valid, and so is 0 for a size. A colour is checked against ' +
    'the `colorscheme` of each object that it ends up on.',
  example: { wrong: 'digraph { a -> b [color="red:bleu"] }', right: 'digraph { a -> b [color="red:blue"] }' },
  listen({ source, report }) {
    /** Colours wait for the end of the graph, when the `colorscheme` of each object is known. */
    let colours: Setting[] = [];
    /** Reports the value of a known attribute if it is invalid, and returns whether it is valid. */
    const check = (setting: Setting, scheme: string): boolean => {
      const { type } = ATTRIBUTES.get(setting.name)!;
      const complaint = type.check(setting.text, { places: placesOfKind(setting.kind), scheme });
      if (complaint) report(findingOf(source, setting, complaint, `invalid ${setting.name}: `));
      return !complaint;
    };
    return {
      setting(setting) {
        const known = ATTRIBUTES.get(setting.name);
        if (!known || setting.text === '' || !appliesIn(known, placesOfKind(setting.kind))) return;
        if (!isColourType(known.type)) check(setting, '');
        else if (!isUniversalColour(setting.text)) colours.push(setting);
      },
      graph(origins) {
        const schemes = schemesOf(origins, colours);
        for (const colour of colours) {
          for (const scheme of schemes.get(colour) ?? ['']) {
            const isValid = check(colour, scheme);
            if (!isValid) break;
          }
        }
        colours = [];
      },
    };
  },
};

/** The schemes of the objects that each colour ends up on. It leaves out the kinds of object that never set one. */
function schemesOf(origins: Origins, colours: Setting[]): Map<Setting, Set<string>> {
  const { tables } = origins.root.state;
  const affected = colours.filter(({ kind }) => tables[kind].byName.has('colorscheme'));
  const schemes = new Map(affected.map((colour) => [colour, new Set<string>()]));
  const oneForEachAttribute = new Map(affected.map((colour) => [`${colour.kind} ${colour.name}`, colour]));
  for (const { kind, name } of oneForEachAttribute.values()) {
    origins.eachHolder(kind, name, (object, colour) => {
      // All unknown schemes are alike to a colour, which then needs checking only once for them.
      const scheme = textOn(object, 'colorscheme');
      schemes.get(colour)?.add(scheme === '' || isScheme(scheme) ? scheme : 'unknown');
    });
  }
  return schemes;
}
