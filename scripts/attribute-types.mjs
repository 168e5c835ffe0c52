// The text of src/vocabulary/typed/attributes.ts. An attribute's type is made of its choices, and of each form of
// value whose sample the vocabulary accepts.
import { format, resolveConfig } from 'prettier';
import { loadSource } from './load-source.mjs';

const SUMMARIES_FILE = 'src/vocabulary/attribute-summaries.ts';
const { SUMMARIES } = await loadSource(SUMMARIES_FILE);

export const TYPES_FILE = 'src/vocabulary/typed/attributes.ts';

const INTERFACES = [
  { head: 'GraphAttributes', place: 'G', owner: 'a root graph' },
  { head: 'ClusterAttributes', place: 'C', owner: 'a cluster' },
  { head: 'SubgraphAttributes extends ClusterAttributes', place: 'S', owner: 'a subgraph, which may be a cluster' },
  { head: 'NodeAttributes', place: 'N', owner: 'a node' },
  { head: 'EdgeAttributes', place: 'E', owner: 'an edge' },
];

/** Each is a sample, and the type that has it. */
const FORMS = [
  ['2.5', 'Numeric'],
  ['1,2', 'Coordinates'],
  ['0,0,4,3', 'Coordinates'],
  ['2!', '`${number}!`'],
  ['1 equally', "`${number}${' equally' | `:${string}`}`"],
  ['e,1,2 3,4', 'string'],
  ['prism100', '`prism${number}`'],
  ['array_c4', '`array${string}`'],
];
/** Where Graphviz reads only the initial, these are the words that people write. */
const WHOLE_WORDS = ['left', 'right', 'top', 'bottom', 'center'];
const LONGEST_INLINE_LIST = 20;

const PRELUDE = `
// Generated from the vocabulary by scripts/write-attribute-types.mjs.
import type { HtmlString, Value } from '../../text/value.js';

/** An empty string stands for Graphviz's default, and \`undefined\` unsets. */
type Blank = '' | undefined;
type Numeric = number | \`\${number}\`;
type Coordinates = \`\${number},\${string}\` | readonly number[];
type Colours = Colour | readonly (Extract<Colour, string> | false | null | undefined)[];
type Switch = boolean | 'true' | 'false';
type StyleList<S extends string> = S | \`\${S}\${',' | ', '}\${S}\` | \`\${S},\${string},\${string}\`;
/** In an array, \`false\`, \`null\` and \`undefined\` are skipped. */
type Styles<S extends string> = StyleList<S> | readonly (S | false | null | Blank)[];
/** One shape, perhaps open or halved, or several joined. */
type Arrows<S extends string> = \`\${'' | 'o'}\${'' | 'l' | 'r'}\${S}\` | \`\${string}\${S}\${string}\${S}\`;
`;

const literals = (words) => words.map((word) => `'${word}'`).join(' | ');
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** @param aliases Gets the types that are too long to repeat, by their names. */
function typeOf(name, { type }, place, aliases) {
  const usage = { places: place, scheme: '' };
  const accepts = (sample) => type.check(sample, usage) === null;
  const choices = [...(type.choices?.(usage) ?? [])];
  const aliased = (alias, text) => {
    if (!aliases.has(alias)) aliases.set(alias, text);
    return alias;
  };

  // `root` is a name on a graph, and a switch on a node.
  if (name === 'root' && place === 'N') return 'Switch';
  // Where any text will do, so will what `get` returns, and a graph's `name`.
  if (accepts('any text at all')) return 'Value | number | null';
  if (accepts('#ff0000')) {
    const colour = aliased('Colour', `${literals(colourNames(choices))} | (string & {}) | HtmlString | number`);
    return accepts('#ff0000:#0000ff') ? 'Colours' : colour;
  }
  if (accepts('dotnormal')) return aliased('Arrow', `Arrows<${literals(arrowShapes(choices))}>`);
  if (accepts('dashed,bold')) return `Styles<${literals(choices)}>`;
  if (choices.length > LONGEST_INLINE_LIST) return aliased(capitalised(name), literals(choices));

  const isSwitch = choices.includes('true');
  const words = [...choices, ...WHOLE_WORDS.filter((word) => choices.includes(word[0]))].filter(
    (word) => word !== 'true' && word !== 'false',
  );
  const parts = [...(isSwitch ? ['Switch'] : []), ...words.map((word) => `'${word}'`)];
  // Any switch takes digits, but only `pack` gives them a meaning.
  if (accepts('3') && (!isSwitch || name === 'pack')) parts.push('Numeric');
  // A sample that may go on in any way has passed by its initial alone.
  const forms = FORMS.filter(([sample]) => accepts(sample) && !accepts(`${sample} and so on`));
  parts.push(...forms.map(([, form]) => form));
  return parts.includes('string') ? 'string | readonly number[]' : [...new Set(parts)].join(' | ');
}

/** The numbered shades are too many to offer. */
function colourNames(choices) {
  return choices.filter((choice) => !/\d/.test(choice));
}

function arrowShapes(choices) {
  const isComposed = (choice) => ['o', 'inv'].some((prefix) => choices.some((other) => choice === prefix + other));
  return choices.filter((choice) => !isComposed(choice));
}

function property(name, known, place, aliases) {
  if (!SUMMARIES[name]) throw new Error(`${SUMMARIES_FILE} has no line for ${name}`);
  const byDefault =
    known.byDefault === undefined ? '' : ` Default: ${known.byDefault}${known.byDefault === ',' ? '' : '.'}`;
  const type = typeOf(name, known, place, aliases);
  const blank = /^(?:string|Value|Colours?)\b/.test(type) ? 'undefined' : 'Blank';
  return `/** ${SUMMARIES[name]}${byDefault} */\n${name}?: ${type} | ${blank};`;
}

/** @param attributes The vocabulary's `ATTRIBUTES`. Those that start with `_` are drawing operations, and left out. */
export async function attributeTypes(attributes) {
  const aliases = new Map();
  const interfaces = INTERFACES.map(({ head, place, owner }) => {
    const isOwn = ({ places }) => places.includes(place) && !(place === 'S' && places.includes('C'));
    const own = [...attributes].filter(([name, known]) => isOwn(known) && !name.startsWith('_'));
    const properties = own.map(([name, known]) => property(name, known, place, aliases));
    return `/** The attributes that Graphviz reads on ${owner}. */\nexport interface ${head} {\n${properties.join('\n')}\n}`;
  });
  // A line for each of several hundred names would bury the rest.
  const definitions = [...aliases].map(([alias, text]) => `// prettier-ignore\ntype ${alias} =\n${wrapped(text)};`);
  const text = [PRELUDE, ...definitions, ...interfaces].join('\n\n');
  return format(text, { ...(await resolveConfig(import.meta.url)), parser: 'typescript' });
}

function wrapped(text) {
  return text.replace(/(.{1,114})(?: (?=\|)|$)/g, '  $1\n').trimEnd();
}
