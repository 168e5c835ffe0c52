import fc from 'fast-check';

export const SPACES = ['\n', '\n\n\n', '\r\n', '\t', ' \ufeff '];
export const COMMENTS = [
  ...['/*N*/', '/* N */\n', '\n/* N */', '/* N\n     * more\n */', '/* N\n  plain */'],
  ...['// N\n', '\n// N  \r\n', ' # N\n', '\n# N\n', '\n# 7 "N"\n', '// agdot-ignore N\n'],
];

const WORD_CHARACTER = /[\w.\x80-\uffff]/;

/**
 * Programs with fillers between any two tokens. Each filler's `N` becomes a name of its own. With `isTight`, a blank
 * stands only between two words.
 */
export const spaced = (programs: fc.Arbitrary<string[]>, fillers: string[], { isTight = false } = {}) =>
  fc.tuple(programs, fc.constantFrom(1, 3, 12, 40), fc.nat()).map(([tokens, rarity, seed]) => {
    let state = seed % 2147483646;
    const random = (bound: number) => {
      state = ((state + 1) * 48271) % 2147483647;
      return state % bound;
    };
    let count = 0;
    let text = '';
    for (const token of [...tokens, '']) {
      const partsWords = WORD_CHARACTER.test(text.slice(-1)) && WORD_CHARACTER.test(token.charAt(0));
      if (!isTight || partsWords) text += ' ';
      while (random(rarity + 1) === 0) text += fillers[random(fillers.length)].replace('N', `c${count++}`);
      text += token;
    }
    return text;
  });

export const styles = fc.record(
  {
    width: fc.constantFrom(1, 12, 24, 40),
    indent: fc.constantFrom(0, 4),
    tabs: fc.boolean(),
    lineEnds: fc.constantFrom('lf' as const, 'crlf' as const),
    quotes: fc.constant('as-needed' as const),
    layout: fc.constantFrom('reflow' as const, 'preserve' as const),
    semicolons: fc.constantFrom('always' as const, 'never' as const, 'preserve' as const),
    equals: fc.constantFrom('spaced' as const, 'preserve' as const),
    commas: fc.constantFrom('never' as const, 'preserve' as const),
    brackets: fc.constantFrom('spaced' as const, 'preserve' as const),
    htmlLabels: fc.constantFrom('preserve' as const, 'indent' as const),
  },
  { requiredKeys: [] },
);

/** Every combination of the options that decide lines, semicolons and labels. */
export const COMBINATIONS = (['reflow', 'preserve'] as const).flatMap((layout) =>
  (['always', 'never', 'preserve'] as const).flatMap((semicolons) =>
    (['preserve', 'indent'] as const).map((htmlLabels) => ({ layout, semicolons, htmlLabels })),
  ),
);

const blanks = fc.constantFrom('', ' ', ' ', ' ', '  ', '   ', '     ', '\t', '\t\t');
const name = fc.constantFrom('a', 'bb', 'ccc', 'dddd', '名前', '"e e"', 'a_name_that_has_grown_a_lot');
const row = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.flatMap((part) => [blanks, typeof part === 'string' ? fc.constant(part) : part]))
    .map((texts) => texts.join(''));
const ending = fc.constantFrom('', '', ';', '; // c', '// c', '/* c\n   d */');

/** Graphs of like statements with blanks of all widths, some of which form columns by chance. */
export const tabulated = fc
  .array(
    fc.oneof(
      row(name, '->', name, ending),
      row(name, '->', name, '[', name, '=', name, ',', name, '=', name, ']', ending),
      row(name, '=', name, ending),
      row(name, ';', name, ';', name, ending),
      row(name, '[', name, '=', name, '\n', name, '=', name, '\n', name, '=', name, ']', ending),
      row(name, '->', name, '\n', '->', name, ending),
      row('// c'),
    ),
    { maxLength: 12, size: 'max' },
  )
  .map((lines) => `digraph {\n${lines.join('\n')}\n}`);

/** A label with a table in a wrapper, and with white space wherever a `|` stands. */
export const tallLabels = fc
  .infiniteStream(fc.constantFrom('', '', '', '\n', '\n', '\n\t\t', '\r\n', '\n    ', ' '))
  .map((spaces) => {
    const inner = '<table>|<tr>|<td>|x|<br/>|y|</td>|<vr/>|<td>|<b>z</b>|</td>|</tr>|</table>';
    const rows = `<tr>|<td>|${inner}|</td>|</tr>|<hr/>|<!-- a|b -->|<tr><td><i>|${inner}|</i>|</td></tr>`;
    return `|<table |border="0"|>|${rows}|</table>|`.replaceAll('|', () => spaces.next().value);
  });
