import type { Origins, Setting } from '../../../source/origins/index.js';
import { cite } from '../../../text/display.js';
import { appliesIn, ATTRIBUTES } from '../../../vocabulary/attributes.js';
import { X11_COLOURS } from '../../../vocabulary/colour-names.js';
import { isColourType, isUniversalColour } from '../../../vocabulary/colours.js';
import { type Complaint, LABEL, notA, TEXT, tolerated, type Usage, type ValueType } from '../../../vocabulary/types.js';
import { unquoted, valueMeantBy } from '../../../vocabulary/values/program-syntax.js';
import { readingOf } from '../../../vocabulary/values/readings.js';
import { findingOf } from '../../findings.js';
import { oncePerMessage } from '../../recurring.js';
import { placesOfKind } from '../../places.js';
import type { Rule } from '../../rule.js';
import { Memo } from '../../values.js';
import { engineNameOf, isCheckedOn, usageOn } from './value-usage.js';

/** Without a usage, it checks the value apart from any object. */
type Check = (setting: Setting, usage?: Usage) => Complaint | null;

export const invalidValue: Rule = {
  code: 'invalid-value',
  level: 'error',
  summary: 'A value that the attribute does not take',
  reason:
    'Checks numbers and their minimums, booleans, enumerations, shapes, arrow shapes, styles, points, colours, ' +
    'colour lists and colour schemes. `""` is always valid, and so is a gap below the minimum, or 0 for a size. A colour is checked against ' +
    "the `colorscheme` of each object that it ends up on; the web's names, such as `red`, pass under any scheme, " +
    'as they do in SVG output.\n\n' +
    'A value that a program wrote in its own syntax, such as `"(1.5, 2.5)"` or `"[\'filled\']"`, gets a fix that ' +
    'writes what it holds. ' +
    'A value that Graphviz takes without a word, such as `fontsize="12pt"` or `rankdir=TD`, is a warning. Where ' +
    'the mended value gives the same drawing, `--fix` writes it.',
  example: { wrong: 'digraph { a -> b [color="red:bleu"] }', right: 'digraph { a -> b [color="red:blue"] }' },
  listen({ source, options, report }) {
    const memo = new Memo<Complaint | null>();
    const check: Check = (setting, usage = { places: placesOfKind(setting.kind), scheme: '' }) => {
      const { name, text } = setting;
      const { places, scheme, paint = '', shape = '', isBareLine = '' } = usage;
      return memo.get(`${name} ${places} ${scheme} ${paint} ${shape} ${isBareLine}`, text, () =>
        complaintOf(setting, usage),
      );
    };
    return {
      graph(origins) {
        const engine = engineNameOf(origins.root, options);
        for (const [setting, complaint] of complaintsIn(origins, engine, check)) {
          const finding = findingOf(source, setting, withReading(complaint, setting), `invalid ${setting.name}: `);
          // A program writes all the values of an attribute in one way.
          report(complaint.isProgramSyntax ? { ...finding, topic: setting.name } : oncePerMessage(finding));
        }
      },
    };
  },
};

/** A value in a program's own syntax is wrong as a whole, whichever part its type stumbles over. */
function complaintOf(setting: Setting, usage: Usage): Complaint | null {
  const { name, text } = setting;
  if (isFontInQuotes(setting))
    return tolerated({ message: 'the name of this font is quoted twice', meant: unquoted(text) });
  const type = typeOf(setting);
  const complaint = type.check(text, usage);
  const meant = complaint ? valueMeantBy(name, text, usage) : undefined;
  if (!complaint || meant === undefined) return complaint;
  const isAboutPart = (complaint.from ?? 0) > 0 || (complaint.to ?? text.length) < text.length;
  const { message } = isAboutPart ? notA(text, type.description) : complaint;
  return {
    message,
    meant,
    isProgramSyntax: true,
    help: 'leave it out, or write "" for the default',
    isTolerated: complaint.isTolerated ?? false,
  };
}

/** Graphviz copies the quotes into the SVG, which breaks it. */
function isFontInQuotes({ name, text }: Setting): boolean {
  return text.startsWith('"') && name.endsWith('fontname') && unquoted(text) !== text;
}

/** Adds what Graphviz makes of the value, where that is known. */
function withReading(complaint: Complaint, { name, text }: Setting): Complaint {
  const reading = readingOf(name, text);
  return reading === text
    ? complaint
    : { ...complaint, message: `${complaint.message}; Graphviz reads it as ${cite(reading)}` };
}

/** Most values are plainly valid. The others are checked on each object that they end up on. */
function isSuspect(setting: Setting, origins: Origins, check: Check): boolean {
  const { name, text, kind, place } = setting;
  const known = ATTRIBUTES.get(name);
  if (!known || text === '' || known.type === LABEL) return false;
  if (known.type === TEXT) return isFontInQuotes(setting);
  if (place === 'port' || !appliesIn(known, placesOfKind(kind))) return false;
  if (isColourType(known.type) && isUniversalColour(text)) return false;
  if (isColourType(known.type) && X11_COLOURS.has(text)) return dependsOnScheme(setting, origins);
  return dependsOnObject(setting, known.type) || dependsOnScheme(setting, origins) || check(setting) !== null;
}

/** The complaint about each faulty setting of a graph. */
function complaintsIn(origins: Origins, engine: string, check: Check): Map<Setting, Complaint> {
  const suspects = new Set(origins.settings.filter((setting) => isSuspect(setting, origins, check)));
  const complaints = new Map<Setting, Complaint>();
  /** The settings that Graphviz looks at on some object. What other objects would make of them does not count. */
  const checked = new Set<Setting>();
  const held = new Set<Setting>();
  origins.eachHolderOf(suspects, (object, setting) => {
    held.add(setting);
    const isChecked = isCheckedOn(object, setting.name, engine);
    if (checked.has(setting) && (!isChecked || complaints.has(setting))) return;
    if (isChecked) {
      checked.add(setting);
      complaints.delete(setting);
    }
    const complaint = check(setting, usageOn(object, setting.name));
    if (complaint) complaints.set(setting, isChecked ? complaint : tolerated(complaint));
  });
  for (const setting of suspects) {
    // A colour that ends up on nothing may have been meant for any of the schemes.
    if (held.has(setting) || dependsOnScheme(setting, origins)) continue;
    const complaint = check(setting);
    if (complaint) complaints.set(setting, tolerated(complaint));
  }
  return complaints;
}

function dependsOnScheme(setting: Setting, origins: Origins): boolean {
  return origins.declares(setting.kind, 'colorscheme') && isColourType(typeOf(setting));
}

/** The attribute must be a known one. */
function typeOf({ name }: Setting): ValueType {
  return ATTRIBUTES.get(name)!.type;
}

/** A list of colours depends on what it paints, and some styles on the shape. */
function dependsOnObject({ name, text }: Setting, type: ValueType): boolean {
  return isColourType(type) ? text.includes(':') : name === 'style' && /striped|wedged/.test(text);
}
