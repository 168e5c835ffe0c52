import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { readGraphml, writeGraphml } from '../../src/adapters/index.js';
import { writeDot } from '../../src/index.js';
import { canon, names, read, thrown } from '../support/graphs.js';

const asDot = (xml: string | Uint8Array) => writeDot(readGraphml(xml, { onWarning() {} })[0]);
const document = (body: string, keys = '') =>
  `<graphml xmlns:agdot="urn:agdot:graphml">${keys}<graph edgedefault="directed">${body}</graph></graphml>`;
const LABEL = '<key id="k" for="node" attr.name="label"/>';

describe('writing', () => {
  test('makes a cluster a nested graph, with its label on the node around that', () => {
    const xml = writeGraphml(read('graph { subgraph cluster_a { label=A; x } }')).replace(/\n */g, '');
    expect(xml).toContain(
      '<node id="cluster_a" yfiles.foldertype="group"><data key="d0">A</data>' +
        '<graph id="cluster_a:" edgedefault="undirected"><node id="x"/></graph></node>',
    );
  });

  test('gives a file that keeps its meaning under another prefix', () => {
    const dot = 'strict digraph { a [label=<x>]; { rank=same; a } }';
    const renamed = writeGraphml(read(dot))
      .replace(/(?<!urn:)agdot:/g, 'ns1:')
      .replace('xmlns:agdot', 'xmlns:ns1');
    expect(asDot(renamed)).toBe(canon(dot));
  });
});

describe('reading', () => {
  test("takes yEd's labels, shapes, fills and groups", () => {
    const dot = String.raw`digraph G {
      subgraph cluster_n0 { label=Kitchen
        "n0::n0" [label="C:\\new\noven", description="a <hot> place", shape=box, style=filled, fillcolor="#FFCC00"] }
      n1 [label=table]; "n0::n0" -> n1 [key=e0, label=serves] }`;
    expect(asDot(readFileSync(new URL('samples/yed.graphml', import.meta.url)))).toBe(canon(dot));
  });

  test("takes Gephi's labels and numbers", () => {
    const keys = `<key attr.name="label" attr.type="string" for="node" id="label"/>
      <key attr.name="Edge Label" attr.type="string" for="edge" id="edgelabel"/>
      <key attr.name="weight" attr.type="double" for="edge" id="weight"/>`;
    const body = `<node id="0"><data key="label">a</data></node>
      <edge id="7" source="0" target="0"><data key="edgelabel">b</data><data key="weight">1.0</data></edge>`;
    expect(asDot(document(body, keys))).toBe(canon('digraph { 0 [label=a]; 0 -> 0 [key=7, label=b, weight=1.0] }'));
  });

  test.each([
    ['an edge before its nodes', '<edge source="b" target="a"/><node id="a"/><node id="b"/>', 'a; b -> a'],
    ['an undirected edge', '<node id="a"/><edge source="a" target="a" directed="false"/>', 'a -> a [dir=none]'],
    [
      'ports',
      '<node id="a"><port name="p"/></node><edge source="a" target="a" sourceport="p" targetport="q"/>',
      'a:p -> a:q',
    ],
    [
      'an edge to a nested graph',
      '<node id="g"><graph><node id="a"/></graph></node><edge source="a" target="g"/>',
      'subgraph cluster_g { g; a } a -> g',
    ],
  ])('takes %s', (_, body, dot) => expect(asDot(document(body))).toBe(canon(`digraph { ${dot} }`)));

  test('makes a digraph of an undirected graph with a directed edge', () => {
    const xml = document('<node id="a"/><edge source="a" target="a" directed="true"/><edge source="a" target="a"/>');
    expect(asDot(xml.replace('"directed"', '"undirected"'))).toBe(canon('digraph { a -> a; a -> a [dir=none] }'));
  });

  test("gives a key's default to each object without a value", () => {
    const key = '<key id="color" for="node"><desc>its colour</desc><default>red</default></key>';
    const xml = document('<node id="a"/><node id="b"><data key="color">blue</data></node>', key);
    expect(asDot(xml)).toBe(canon('digraph { node [color=red]; a; b [color=blue] }'));
  });

  test('warns once of values that are XML', () => {
    const onWarning = vi.fn();
    readGraphml(document('<node id="a"><data key="k"><svg/><svg/></data></node>', LABEL), { onWarning });
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'ignored-text', line: 1 }, expect.any(String)]]);
  });

  test.each([
    ['ISO-8859-1', 'é', 0],
    ['ISO-8859-5', 'щ', 0],
    ['UTF-8', 'é', 1],
    ['unheard-of', 'é', 1],
  ])('takes the byte 0xE9 in a file that declares %s for %s, with %i warnings', (encoding, name, count) => {
    const onWarning = vi.fn();
    const bytes = Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>${document('<node id="\xe9"/>')}`, 'latin1');
    expect(names(readGraphml(bytes, { onWarning })[0].nodes())).toEqual([name]);
    expect(onWarning).toHaveBeenCalledTimes(count);
  });

  test('counts elements of any kind against the limit on nesting', () => {
    expect(thrown(() => readGraphml(document('<x>'.repeat(1000)))).message).toContain('maxNesting');
  });

  test('takes a very long name', () => {
    const name = 'x'.repeat(100_000);
    expect(names(readGraphml(document(`<node id="${name}"/>`))[0].nodes())).toEqual([name]);
  });
});

describe('an error', () => {
  const withLabel = (text: string) => document(`<node id="a"><data key="k">${text}</data></node>`, LABEL);
  const own = (body: string) => document(body).replace('>', ' agdot:version="1">');

  // The error points at what follows the ▸.
  test.each([
    ['▸<graphml xmlns:a="urn:agdot:graphml" a:version="2"/>', "version 2 of agdot's GraphML"],
    ['▸<svg/>', 'this is not GraphML'],
    ['▸<!-- nothing -->', 'no <graphml> element'],
    ['<graphml>▸<node id="a"/></graphml>', 'must stand in a <graph>'],
    ['<graphml>▸<graph edgedefault="both"/></graphml>', 'directed or undirected'],
    ['<graphml>▸<graph><node id="a"/>', 'never closed'],
    ['<graphml><graph></graphml▸>', 'not well-formed XML: unexpected close tag'],
    [`<!DOCTYPE graphml [<!ENTITY own "text">]>${withLabel('▸&own;')}`, "'&own;' is no entity of XML"],
    [`<!DOCTYPE graphml [<!ENTITY file SYSTEM "other.txt">]>${withLabel('▸&file;')}`, "'&file;' is no entity"],
    [withLabel('▸&nbsp;'), 'no entity'],
    [withLabel('▸&constructor;'), 'no entity'],
    [withLabel('R ▸& D'), 'write &amp;'],
    [document('▸<node/>'), 'this <node> has no id'],
    [own('<node id="a"/>▸<node id="a"/>'), "two nodes 'a'"],
    [own('▸<edge source="a" target="b"/>'), "there is no node 'a'"],
    [document('▸<locator/>'), 'fetches none'],
    [document('<node id="a">▸<locator/></node>'), 'fetches none'],
    [document('▸<node id="a" agdot:in="s"/>'), "no subgraph before this has the id 's'"],
    [document('▸<node id="a" agdot:order="x"/>'), 'whole number'],
    [document('▸<node id="a" agdot:name="x"/>'), 'not valid JSON'],
    [document('▸<node id="a" agdot:name="1"/>'), 'must be a string in JSON'],
    [document('<data key="k"><agdot:subgraph id="s"/>▸<agdot:subgraph id="s"/></data>', LABEL), 'two subgraphs'],
  ])('in %s says %s', (marked, words) => {
    const error = thrown(() => readGraphml(marked.replace('▸', '')));
    expect(error.message).toContain(words);
    expect(error.diagnostics[0].start).toBe(marked.indexOf('▸'));
  });
});
