import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Inheritance } from '../../../src/graph/attributes/inheritance.js';
import {
  differences,
  filterBy,
  overlaid,
  unmatched,
  within,
  without,
} from '../../../src/graph/attributes/trees/operations.js';
import {
  leavesOf,
  sortedEntries,
  treeOf,
  treeWith,
  valueIn,
  type ValueTree,
} from '../../../src/graph/attributes/trees/value-tree.js';
import * as ag from '../../../src/index.js';
import { hashOf } from '../../../src/text/hash.js';
import { all, calls, changed } from '../../support/built-graphs.js';
import { attributes, node, read } from '../../support/graphs.js';
import { programs, seeded } from '../../support/programs.js';

/** Heavy enough to be cached on its own. */
const LONG = 'z'.repeat(9000);

const plain = (tree: ValueTree) => Object.fromEntries(sortedEntries(tree));

test('operations on trees agree with those on plain objects, through any run of changes', () => {
  const change = fc.tuple(fc.boolean(), fc.oneof(fc.nat(150), fc.nat(3)), fc.constantFrom('x', 'y', LONG, undefined));
  const onlyX = filterBy(({ value }) => value === 'x');
  fc.assert(
    fc.property(fc.array(change, { maxLength: 30 }), fc.constantFrom(0, 100), (changes, size) => {
      const start = treeOf(Array.from({ length: size }, (_, i) => [{ name: `a${i}` }, 'x']));
      const trees = [start, start];
      const models = [plain(start), plain(start)];
      for (const [isFirst, number, value] of changes) {
        const [side, name] = [Number(isFirst), `a${number}`];
        trees[side] = treeWith(trees[side], { name }, value);
        if (value) models[side][name] = value;
        else delete models[side][name];
        const [[a, b], [first, second]] = [trees, models];
        const kept = (keeps: (name: string) => boolean) =>
          Object.fromEntries(Object.entries(first).filter(([key]) => keeps(key)));
        expect(valueIn(trees[side], name)).toBe(value);
        expect(plain(overlaid(a, b))).toEqual({ ...first, ...second });
        expect(plain(within(a, b))).toEqual(kept((key) => key in second));
        expect(plain(without(a, b))).toEqual(kept((key) => !(key in second)));
        expect(plain(unmatched(a, b))).toEqual(kept((key) => first[key] !== second[key]));
        expect(plain(onlyX(a))).toEqual(kept((key) => first[key] === 'x'));
      }
    }),
    seeded(40),
  );
});

test('names with the same hash stay apart', () => {
  const seen = new Map<number, string>();
  let name: string;
  for (let i = 0; !seen.has(hashOf((name = `name${i * 7919}`), 1)); i++) seen.set(hashOf(name, 1), name);
  const twin = seen.get(hashOf(name, 1))!;
  const [a, b] = [treeOf([[{ name }, 'x']]), treeOf([[{ name: twin }, 'y']])];
  expect([name, twin].map((key) => valueIn(overlaid(a, b), key))).toEqual(['x', 'y']);
  expect(leavesOf(differences(a, b))).toHaveLength(2);
});

describe('the values of all objects at once are those of each alone', () => {
  function expectAgreement(root: ag.Agraph) {
    for (const objects of [all(root).reverse(), [...root.nodes()], [...root.edges()]]) {
      const inheritance = objects.length > 0 ? new Inheritance(objects[0].kind) : null;
      for (const object of objects) expect(sortedEntries(inheritance!.of(object))).toEqual([...object.attributes()]);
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
  const list = Array.from({ length: 100 }, (_, i) => `a${i}=1`).join(' ');
  const graph = read(`graph { c [a0=0, own=1]; a, b, c [${list}]; a [a1=2] }`);
  ag.agunset(node(graph, 'b'), 'a2');
  const [c, a, b] = [...graph.nodes()].map(attributes);
  expect([c.a0, c.own, a.a1, b.a1, a.a2, b.a2]).toEqual(['1', '1', '2', '1', '1', undefined]);
  expect([c, a, b].map((values) => Object.keys(values).length)).toEqual([101, 100, 99]);
});

test('a deleted attribute is not inherited from a deleted subgraph', () => {
  const graph = read('graph { subgraph s { node [q=1] a } }');
  ag.agclose(ag.agsubg(graph, 's')!);
  ag.agdelattr(graph, ag.AGNODE, 'q');
  expect(ag.writeDot(graph)).toBe('graph {\n  a;\n}\n');
});

test('two long values that meet at different depths are both found', () => {
  const [first, second] = ['label', 'URL'].map((name) => treeOf([[{ name }, LONG]]));
  for (let i = 0; i < 20; i++) {
    const both = overlaid(treeWith(first, { name: `a${i}` }, 'x'), second);
    expect(
      [both, overlaid(first, second)].flatMap((tree) => [valueIn(tree, 'label'), valueIn(tree, 'URL')]),
    ).not.toContain(undefined);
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
