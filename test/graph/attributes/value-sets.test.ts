import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EffectiveValues, type NamedValue, ValueSet } from '../../../src/graph/attributes/index.js';
import * as ag from '../../../src/index.js';
import { hashOf } from '../../../src/text/hash.js';
import { all, calls, changed } from '../../support/built-graphs.js';
import { attributes, node, read } from '../../support/graphs.js';
import { programs, seeded } from '../../support/programs.js';

/** Heavy enough to be cached on its own. */
const LONG = 'z'.repeat(9000);

const plain = (values: ValueSet) => Object.fromEntries(values.entries());
const only = (name: string, value: string) => ValueSet.of([[name, value]]);

test('operations on sets agree with those on plain objects, through any run of changes', () => {
  const change = fc.tuple(fc.boolean(), fc.oneof(fc.nat(150), fc.nat(3)), fc.constantFrom('x', 'y', LONG, undefined));
  const onlyX = ValueSet.filter((_name, value) => value === 'x');
  fc.assert(
    fc.property(fc.array(change, { maxLength: 30 }), fc.constantFrom(0, 100), (changes, size) => {
      const start = ValueSet.of(Array.from({ length: size }, (_, i) => [`a${i}`, 'x']));
      const sets = [start, start];
      const models = [plain(start), plain(start)];
      for (const [isFirst, number, value] of changes) {
        const side = Number(isFirst);
        const name = `a${number}`;
        sets[side] = value ? sets[side].overlaid(only(name, value)) : sets[side].without(only(name, ''));
        if (value) models[side][name] = value;
        else delete models[side][name];
        const [a, b] = sets;
        const [first, second] = models;
        const kept = (keeps: (name: string) => boolean) =>
          Object.fromEntries(Object.entries(first).filter(([key]) => keeps(key)));
        expect(sets[side].get(name)).toBe(value);
        expect(plain(a.overlaid(b))).toEqual({ ...first, ...second });
        expect(plain(a.within(b))).toEqual(kept((key) => key in second));
        expect(plain(a.without(b))).toEqual(kept((key) => !(key in second)));
        expect(plain(a.unmatched(b))).toEqual(kept((key) => first[key] !== second[key]));
        expect(plain(onlyX(a))).toEqual(kept((key) => first[key] === 'x'));
      }
    }),
    seeded(40),
  );
});

function namesWithOneHash() {
  const seen = new Map<number, string>();
  for (let i = 0; ; i++) {
    const name = `name${i * 7919}`;
    const twin = seen.get(hashOf(name, 1));
    if (twin) return [name, twin];
    seen.set(hashOf(name, 1), name);
  }
}

test('names with the same hash stay apart', () => {
  const [name, twin] = namesWithOneHash();
  const both = only(name, 'x').overlaid(only(twin, 'y'));
  expect(both.get(name)).toBe('x');
  expect(both.get(twin)).toBe('y');
});

describe('the values of all objects at once are those of each alone', () => {
  function expectAgreement(root: ag.Agraph) {
    const effective = new EffectiveValues();
    const objects = [...all(root), ...root.nodes(), ...root.edges()];
    // Each set is worked out from an earlier one, so both directions count.
    for (const object of [...objects.toReversed(), ...objects]) {
      expect(effective.of(object).entries()).toEqual([...object.attributes()]);
    }
  }

  // Graph attributes are redefined here around subgraphs that open again, which is where their rules are subtle.
  const { statements } = fc.letrec<{ statements: string }>((tie) => ({
    statements: fc
      .array(
        fc.oneof(
          { maxDepth: 4 },
          fc.tuple(fc.constantFrom('p', 'q'), fc.nat(9)).map(([name, value]) => `${name}=${value}`),
          fc
            .tuple(fc.constantFrom('subgraph s', 'subgraph s', ''), tie('statements'))
            .map(([header, body]) => `${header} { ${body} }`),
        ),
        { maxLength: 6 },
      )
      .map((list) => list.join(' ')),
  }));
  const texts = fc.oneof(
    programs,
    statements.map((body) => `graph { ${body} }`),
  );

  test('after reading', () => {
    fc.assert(
      fc.property(texts, (text) => expectAgreement(read(text))),
      seeded(400),
    );
  });

  test('after calls too', () => {
    const onPAndQ = calls.map((list) =>
      list.map((call) => ({ ...call, attribute: call.attribute === 'color' ? 'p' : 'q' })),
    );
    fc.assert(
      fc.property(texts, onPAndQ, (text, list) => expectAgreement(changed(read(text), list))),
      seeded(300),
    );
  });
});

test('objects that got one long list of attributes change apart', () => {
  const names = Array.from({ length: 100 }, (_, i) => `a${i}`);
  const list = names.map((name) => `${name}=1`).join(' ');
  const graph = read(`graph { c [a0=0, own=1]; a, b, c [${list}]; a [a1=2] }`);
  ag.agunset(node(graph, 'b'), 'a2');
  const [c, a, b] = [...graph.nodes()].map(attributes);
  const ones = Object.fromEntries(names.map((name) => [name, '1']));
  expect(c).toEqual({ ...ones, own: '1' });
  expect(a).toEqual({ ...ones, a1: '2' });
  expect(b).toEqual({ ...ones, a2: undefined });
});

test('a deleted attribute is not inherited from a deleted subgraph', () => {
  const graph = read('graph { subgraph s { node [q=1] a } }');
  ag.agclose(ag.agsubg(graph, 's')!);
  ag.agdelattr(graph, ag.AGNODE, 'q');
  expect(ag.writeDot(graph)).toBe('graph {\n  a;\n}\n');
});

test('two long values that meet at different depths are both found', () => {
  const [label, url] = [only('label', LONG), only('URL', LONG)];
  for (let i = 0; i < 20; i++) {
    const deep = label.overlaid(only(`a${i}`, 'x')).overlaid(url);
    expect(plain(deep)).toEqual({ label: LONG, URL: LONG, [`a${i}`]: 'x' });
    expect(label.overlaid(url).get('label')).toBe(LONG);
    expect(label.overlaid(url).get('URL')).toBe(LONG);
  }
});

test('callbacks hear of a long list in the order written', () => {
  const names = Array.from({ length: 40 }, (_, i) => `k${i}`);
  const graph = read(`graph { node [${names.toReversed().join('=0 ')}=0] }`);
  const heard: string[] = [];
  ag.agpushdisc(graph, { node: { mod: (_graph, _node, _state, symbol) => void heard.push(symbol.name) } });
  ag.agmemconcat(graph, `graph { a [${names.join('=1 ')}=1] }`);
  expect(heard).toEqual(names);
});

test.each([0, 40])('own values that another set has are left out, beside %i more of them', (count) => {
  const more = Array.from({ length: count }, (_, i): NamedValue => [`a${i}`, '1']);
  const a = node(read(`graph { a [same=1, other=1 ${more.map(([name]) => `${name}=1`).join(' ')}] }`), 'a');
  const compared = ValueSet.of([...more, ['same', '1'], ['other', '2']]);
  expect(new EffectiveValues().ownUnmatched(a, compared)).toEqual([['other', '1']]);
});

test('neighbours with the same value under different names do not share it', () => {
  const graph = read('graph { a [x=1]; b [y=1] }');
  expect(attributes(node(graph, 'b'))).toEqual({ y: '1' });
});

test('one set gives the right result with each of more sets than the cache has room for', () => {
  const base = only('label', LONG);
  const values = Array.from({ length: 5000 }, (_, i) => LONG + i);
  const wrong = values.filter((value) => base.overlaid(only('label', value)).get('label') !== value);
  expect(wrong.length).toBe(0);
});
