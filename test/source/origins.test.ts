import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstDifference } from '../../src/graph/compare.js';
import { descendants } from '../../src/graph/descendants.js';
import { agnode, agsafeset, parse, readDot } from '../../src/index.js';
import { indexTree } from '../../src/source/origins/index.js';
import { Report } from '../../src/syntax/report.js';
import { programs, seeded } from '../support/programs.js';

const trace = (text: string) => indexTree(parse(text).ast.graphs[0], new Report(text, {}));

describe('the origin of a value', () => {
  // Each text asks about the last object of a kind, and `‸` marks the setting that gives it its value.
  test.each([
    ['node [x=1]; a [‸x=1]', 'nodes', 'x', 'own-list'],
    ['a [x=1]; a [x=1] [‸x=1]', 'nodes', 'x', 'own-list'],
    ['a, b [‸x=1]', 'nodes', 'x', 'shared-list'],
    ['node [‸x=1]; a; node [x=1]; a', 'nodes', 'x', 'default'],
    ['node [x=1]; { node [‸x=1]; a } a', 'nodes', 'x', 'default'],
    ['node [‸x=1]; { a } [x=1]', 'nodes', 'x', 'default'],
    ['a -- b [‸x=1]', 'edges', 'x', 'own-list'],
    ['a -- b -- c [‸x=1]', 'edges', 'x', 'shared-list'],
    ['a -- { b } [‸x=1]', 'edges', 'x', 'shared-list'],
    ['a -- b:‸p:n', 'edges', 'headport', 'port'],
    ['a -- b [key=k]; b:‸p -- a [key=k]', 'edges', 'headport', 'port'],
    ['a:p -- b [‸tailport=q]', 'edges', 'tailport', 'own-list'],
    ['‸x=1; subgraph s {} x=1', 'subgraphs', 'x', 'graph-attribute'],
  ] as const)('in %j', (body, members, name, place) => {
    const marked = `graph { ${body} }`;
    const { root, origins } = trace(marked.replace('‸', ''))!;
    const object = [...root[members]()].at(-1)!;
    expect(origins.settingOf(object, name)).toMatchObject({ place, start: marked.indexOf('‸') });
  });

  test('is not given to a neighbour', () => {
    const { root, origins } = trace('graph { a; b; a [x=1] }')!;
    expect(origins.settingOf(agnode(root, 'b', false)!, 'x')).toBeUndefined();
  });

  test('stays that of the source when the graph changes', () => {
    const { root, origins } = trace('graph { a [x=1] }')!;
    const node = agnode(root, 'a', false)!;
    agsafeset(node, 'x', '2', '');
    expect(origins.settingOf(node, 'x')?.value).toBe('1');
  });

  test('is unknown for an object that a program adds', () => {
    const { root, origins } = trace('graph { node [x=1] }')!;
    expect(origins.settingOf(agnode(root, 'a', true)!, 'x')).toBeUndefined();
  });

  test('has the value that plain reading gives, for each object of a generated program', () => {
    const property = fc.property(programs, (text) => {
      const { root, origins } = trace(text)!;
      expect(firstDifference(root, readDot(text)[0])).toBeNull();
      for (const object of [...descendants(root), ...root.nodes(), ...root.edges()]) {
        const names = [...root.state.tables[object.kind].byName.keys()];
        const values = new Map(object.attributes());
        expect(names.map((name) => origins.settingOf(object, name)?.value)).toEqual(
          names.map((name) => values.get(name)),
        );
      }
    });
    fc.assert(property, seeded(150));
  });
});
