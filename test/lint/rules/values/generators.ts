// Graphs with one label or a few values, which are sound or a little wrong.
import fc, { type Arbitrary } from 'fast-check';
import { appliesIn, ATTRIBUTES } from '../../../../src/vocabulary/attributes.js';

/** One of the texts in a list that has `~` between them. */
const any = (list: string) => fc.constantFrom(...list.split('~'));
const mostly = <T>(usual: Arbitrary<T>, rare: Arbitrary<T>, weight = 5) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const several = (item: Arbitrary<string>, minLength: number, maxLength: number, joint = '') =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(joint));
const joined = (...parts: Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));

const colour = mostly(
  any('red~Blue~hotpink1~gray50~#ff0000~#f00~#ff000080~0.5 0.5 1~/blues9/3~/svg/green~transparent~none~2'),
  any('rde~CCCCCC~#ff~#ff000~#gg0000~12~light blue~red ~ red~255 0 0~0 1~/blues3/4~/x/red~red;0.5'),
  3,
);
const colours = mostly(colour, several(joined(colour, mostly(any(''), any(';0.3~;0.8~;x~; 0.5'))), 2, 3, ':'), 3);
const count = mostly(any('1~2~3~12~2px~1.5'), any('0~-1~128~256~361~70000~two~~.5'));
const alignment = mostly(any('left~RIGHT~center'), any('text~middle~l~top~'));

const BOX = {
  align: alignment,
  valign: mostly(any('top~Middle~bottom'), any('center~left~')),
  bgcolor: colours,
  color: colour,
  border: count,
  cellpadding: count,
  cellspacing: count,
  width: count,
  height: count,
  gradientangle: count,
  fixedsize: any('false~FALSE~true~no'),
  sides: mostly(any('lt~B~ltrb'), any('left~l,r')),
  style: mostly(any('rounded~dashed~radial, dotted'), any('filled~bold~')),
  port: any('p~q'),
  title: any('t~a &amp; b'),
};

function element(name: string, attributes: Record<string, Arbitrary<string>>, content: Arbitrary<string> | null) {
  const pairs = Object.entries(attributes).map(([key, value]) => value.map((text) => [key, text]));
  const list =
    pairs.length === 0
      ? fc.constant([])
      : fc.uniqueArray(fc.oneof(...pairs), { maxLength: 2, selector: ([key]) => key });
  const space = mostly(any(' '), any('\n~\n '), 20);
  return fc.tuple(list, content ?? any(''), space, fc.boolean()).map(([settings, inner, blank, isUpper]) => {
    const tag = isUpper ? name.toUpperCase() : name;
    const head = tag + settings.map(([key, value]) => `${blank}${key}="${value}"`).join('');
    return content ? `<${head}>${inner}</${tag}>` : `<${head}/>`;
  });
}

const blank = mostly(any(''), any(' ~\n~\n  ~\t~<!-- note -->'));
const word = mostly(any('x~two words~&amp;~&#65;~&nbsp;~ '), any('&~&foo;~|~{~}~\\|~~<br>~<p>x</p>~<!-- c -->~\n'), 10);
const wrapped = (content: Arbitrary<string>) =>
  fc.oneof(
    element('font', { color: colour, face: any('Times~Courier'), 'point-size': count }, content),
    ...['b', 'i', 'u', 's', 'sub'].map((name) => element(name, {}, content)),
  );
const text = several(
  fc.oneof(word, wrapped(fc.oneof(word, wrapped(word))), element('br', { align: alignment }, null)),
  1,
  2,
);

function table(content: Arbitrary<string>) {
  const cell = element('td', { ...BOX, balign: alignment, colspan: any('1~2~0~two'), rowspan: any('1~1~-1') }, content);
  const row = element('tr', {}, several(joined(blank, cell, mostly(any(''), any('<vr/>'), 30)), 1, 2));
  const rows = several(joined(blank, row, mostly(any(''), any('<hr/>'), 30)), 1, 2);
  const bare = element('table', { ...BOX, cellborder: count, rows: any('*~*~all'), columns: any('*') }, rows);
  return joined(blank, mostly(bare, wrapped(joined(blank, bare, blank)), 3), blank);
}

const html = fc.oneof(text, table(mostly(text, table(word), 8)));

function fields(field: Arbitrary<string>) {
  const group = (inner: Arbitrary<string>) => several(inner, 1, 3, '|').map((inside) => `{${inside}}`);
  return several(mostly(field, joined(blank, group(mostly(field, group(field))), blank), 2), 1, 2, '|');
}

const recordWord = mostly(any('x~a b~ ~~\\<T\\>~\\{~\\|~\\ ~left\\l~\\\\'), any('<~>~{~}~List<T>~a -> b~<<k>>'), 8);
const record = fields(joined(mostly(any(''), any('<p>~< q > ~<>'), 2), several(recordWord, 1, 2)));
const scheme = mostly(any(''), any('colorscheme=svg, ~colorscheme=blues3, '), 8);

const OWNERS = ['a [$]', 'node [$]; { { a } }', 'a -> b [$]', 'subgraph cluster_k { graph [$]; a }', 'graph [$]; a'];
const inGraph = (owner: Arbitrary<string>, settings: Arbitrary<string>) =>
  fc.tuple(owner, settings).map(([body, list]) => `digraph { ${body.replace('$', () => list)} }`);
const node = any('a [$]~node [$]; { a }');

export const graphsWithLabels = fc.oneof(
  {
    weight: 3,
    arbitrary: inGraph(
      fc.constantFrom(...OWNERS),
      joined(
        scheme,
        html.map((label) => `label=<${label}>`),
      ),
    ),
  },
  {
    weight: 1,
    arbitrary: inGraph(
      node,
      fields(mostly(text, html)).map((label) => `shape=record, label=<${label}>`),
    ),
  },
  {
    weight: 2,
    arbitrary: inGraph(
      node,
      record.map((label) => `shape=Mrecord, label="${label}"`),
    ),
  },
);

const style = several(
  mostly(
    any('filled~filled~rounded~dashed~bold~striped~wedged~radial~tapered~diagonals~invis~invisible~setlinewidth(2)'),
    any('filled ~ bold~bold dashed~Dashed~dash~setlinewidth (2)~(~bold(2)'),
  ),
  1,
  2,
  ',',
);
const arrow = several(any('vee~dot~o~l~inv~none~normal~empty~open~x~Box~ '), 1, 3);
const loose = any('1~2.5~0~-1~0.01~12pt~2in~1,2~1x2~true~off~x~TD~LR~none');
const APT: Record<string, Arbitrary<string>> = {
  style,
  color: colours,
  fillcolor: colours,
  bgcolor: colours,
  fontcolor: colours,
  pencolor: colour,
  labelfontcolor: colour,
  colorscheme: any('svg~x11~blues3~set312~blue9'),
  shape: any('box~circle~diamond~point~record~plaintext~dot~Box'),
  arrowhead: arrow,
  arrowtail: arrow,
  dir: any('both~back~none~reverse'),
  label: any('x~'),
  headlabel: any('x'),
};
/** Some of these values would ask for a huge drawing, or for the work of another engine. */
const SPARED = /^(?:layout|page|quantum|dpi|resolution|pack|packmode|phase|nslimit1?)$/;

function settingsFor(places: string) {
  const known = [...ATTRIBUTES].filter(([, attribute]) => appliesIn(attribute, places));
  const setting = (name: string) => (APT[name] ?? loose).map((value) => `${name}="${value}"`);
  const apt = known.filter(([name]) => name in APT);
  const others = known.filter(([name, { type }]) => !SPARED.test(name) && !type.description.startsWith('text'));
  const oneOf = (list: typeof known) => fc.constantFrom(...list).chain(([name]) => setting(name));
  return several(mostly(oneOf(apt), oneOf(others), 2), 1, 3, ', ');
}

export const graphsWithValues = fc.oneof(
  inGraph(any('a [$]~node [$]; { { a } }~a [style=filled, $]~node [$]'), settingsFor('N')),
  inGraph(any('a -> b [$]~edge [$]; { a -> b }'), settingsFor('E')),
  inGraph(
    any('subgraph cluster_k { graph [$]; a }~{ graph [$]; subgraph cluster_k { a } }~graph [$]; a'),
    settingsFor('GC'),
  ),
);
