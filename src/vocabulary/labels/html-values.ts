// The values of the attributes in HTML labels. Graphviz warns of a wrong one, and draws the label without it.
import { cite } from '../../text/display.js';
import { COLOUR, COLOUR_LIST } from '../colours.js';
import { checkParts, type Complaint, notA, oneOf, tolerated, type ValueType, withSynonyms } from '../types.js';
import type { Tag, TagAttribute } from './html-tags.js';

type Check = ValueType['check'];

const BYTE = 255;
const HALF_BYTE = 127;
const TWO_BYTES = 65535;

/** Graphviz reads the digits at the start, so `2px` and `10.5` do what one expects. */
function between(minimum: number, maximum: number): Check {
  return (text) => {
    const number = parseInt(text, 10);
    const isInRange = minimum <= number && number <= maximum;
    if (!isInRange) return notA(text, `a whole number from ${minimum} to ${maximum}`);
    if (!text.endsWith('%')) return null;
    return {
      message: `${cite(text)} is read as ${number}: Graphviz knows no percentages`,
      help: 'write a plain number',
    };
  };
}

function wordOf(list: string, synonyms = ''): Check {
  const type = withSynonyms(oneOf(list, 'i'), synonyms);
  return (text, usage) => type.check(text, usage);
}

const ALIGNMENT_SYNONYMS = 'middle:center l:left c:center r:right';
const checkAlignment = wordOf('left center right', ALIGNMENT_SYNONYMS);
const checkCellAlignment = wordOf('left center right text', ALIGNMENT_SYNONYMS);
const checkStyle = wordOf('rounded radial solid dashed dotted invis invisible');
const checkRules: Check = (text) => (text.startsWith('*') ? null : notA(text, "'*', which is all that it takes", '*'));

const CHECKS = new Map<string, Check>(
  Object.entries({
    align: checkAlignment,
    balign: checkAlignment,
    valign: wordOf('top middle bottom', 'center:middle centre:middle'),
    bgcolor: (text, usage) => COLOUR_LIST.check(text, { ...usage, paint: 'gradient' }),
    color: (text, usage) => COLOUR.check(text, usage),
    border: between(0, BYTE),
    cellborder: between(0, HALF_BYTE),
    cellpadding: between(0, BYTE),
    cellspacing: between(-HALF_BYTE - 1, HALF_BYTE),
    colspan: between(1, TWO_BYTES),
    rowspan: between(1, TWO_BYTES),
    height: between(0, TWO_BYTES),
    width: between(0, TWO_BYTES),
    gradientangle: between(0, 360),
    'point-size': between(0, BYTE),
    columns: checkRules,
    rows: checkRules,
    face: (text) => (text === '' ? notA(text, 'the name of a font') : null),
    fixedsize: wordOf('true false', 'yes:true 1:true no:false 0:false'),
    scale: wordOf('false true width height both no yes'),
    sides: checkSides,
    style: (text, usage) =>
      text ? checkParts(text, /[^\s,]+/g, (part) => checkStyle(part, usage)) : checkStyle(text, usage),
  } satisfies Record<string, Check>),
);

function checkSides(text: string): Complaint | null {
  if (/^[ltrb]*$/i.test(text)) return null;
  const initials = text.replace(/\b(l)eft|\b(t)op|\b(r)ight|\b(b)ottom|[\s,]/gi, '$1$2$3$4');
  return notA(text, 'made of the letters l, t, r and b', /^[ltrb]+$/i.test(initials) ? initials : undefined);
}

/** Checks the values of an opening tag. `allowed` has the attributes of its element. */
export function checkTagValues(tag: Tag, allowed: ReadonlySet<string>, scheme: string, complaints: Complaint[]): void {
  const element = tag.name.toLowerCase();
  if (element === 'img' && !attributeOf(tag, 'src')?.value) {
    complaints.push({ message: `<${tag.name}> needs a file`, help: 'add src="..."', from: tag.from, to: tag.to });
  }
  for (const attribute of tag.attributes) {
    const name = attribute.name.toLowerCase();
    // A value with an entity in it is not what it seems.
    if (!allowed.has(name) || attribute.value.includes('&')) continue;
    const check = element === 'td' && name === 'align' ? checkCellAlignment : CHECKS.get(name);
    const complaint = check?.(attribute.value, { places: '', scheme });
    if (complaint) complaints.push(placed(complaint, attribute));
    if (name === 'fixedsize' && lacksFixedSize(tag, attribute)) complaints.push(sizeMissing(attribute));
  }
}

function attributeOf(tag: Tag, name: string): TagAttribute | undefined {
  return tag.attributes.find((attribute) => attribute.name.toLowerCase() === name);
}

function placed(complaint: Complaint, { name, value, valueFrom, from: nameFrom }: TagAttribute): Complaint {
  const message = `invalid ${name}: ${complaint.message}`;
  if (value === '') return tolerated({ message, meant: '', from: nameFrom, to: valueFrom + 1 });
  const { from = 0, to = value.length } = complaint;
  return tolerated({ ...complaint, message, isAboutAttribute: true, from: valueFrom + from, to: valueFrom + to });
}

function lacksFixedSize(tag: Tag, fixedSize: TagAttribute): boolean {
  const hasSize = (name: string): boolean => parseInt(attributeOf(tag, name)?.value ?? '', 10) > 0;
  return fixedSize.value.toLowerCase() === 'true' && !(hasSize('width') && hasSize('height'));
}

function sizeMissing({ name, from }: TagAttribute): Complaint {
  const message = `${cite(name)} needs both a width and a height`;
  return tolerated({ message, help: 'set both in this tag, or remove it', from, to: from + name.length });
}
