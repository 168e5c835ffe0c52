import type { Agraph } from '../../graph/graph.js';
import { findingOf } from '../findings.js';
import type { Rule } from '../rule.js';
import { eachHolder, PLACES_OF_KIND, type Setting, textOn } from '../setting.js';
import { appliesIn, ATTRIBUTES } from '../../vocabulary/attributes.js';
import { isColourType, isScheme, isUniversalColour } from '../../vocabulary/colours.js';

export const invalidValue: Rule = {
  code: 'invalid-value',
  level: 'error',
  summary: 'A value that the attribute does not take',
  listen({ source, report }) {
    /** Colours wait for the end of the graph, when the `colorscheme` of each object is known. */
    let colours: Setting[] = [];
    /** Returns whether the value is valid. */
    const check = (setting: Setting, scheme: string): boolean => {
      const { type } = ATTRIBUTES.get(setting.name)!;
      const complaint = type.check(setting.text, { places: PLACES_OF_KIND[setting.kind], scheme });
      if (complaint) report(findingOf(source, setting, complaint, `invalid ${setting.name}: `));
      return !complaint;
    };
    return {
      setting(setting) {
        const known = ATTRIBUTES.get(setting.name);
        if (!known || setting.text === '' || !appliesIn(known, PLACES_OF_KIND[setting.kind])) return;
        if (!isColourType(known.type)) check(setting, '');
        else if (!isUniversalColour(setting.text)) colours.push(setting);
      },
      graph(root) {
        const schemes = schemesOf(
          root,
          colours.filter((setting) => hasSchemes(root, setting)),
        );
        for (const setting of colours) {
          if (!hasSchemes(root, setting)) check(setting, '');
          else [...schemes.get(setting)!].every((scheme) => check(setting, scheme));
        }
        colours = [];
      },
    };
  },
};

function hasSchemes(root: Agraph, { kind }: Setting): boolean {
  return root.state.tables[kind].byName.has('colorscheme');
}

/** The schemes of the objects that each colour ends up on. */
function schemesOf(root: Agraph, colours: Setting[]): Map<Setting, Set<string>> {
  const schemes = new Map(colours.map((setting) => [setting, new Set<string>()]));
  for (const { kind, name } of new Map(
    colours.map((setting) => [`${setting.kind}${setting.name}`, setting]),
  ).values()) {
    eachHolder(root, kind, name, (object, setting) => {
      // All unknown schemes are alike to a colour, which then needs checking only once for them.
      const scheme = textOn(object, 'colorscheme');
      schemes.get(setting)?.add(scheme === '' || isScheme(scheme) ? scheme : 'unknown');
    });
  }
  return schemes;
}
