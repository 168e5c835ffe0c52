// The examples in the comments of the writer, diff and the adapters are run as they stand.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as formats from '../../src/adapters/index.js';
import { diff, readDot, writeDot } from '../../src/index.js';
import { canon } from '../support/graphs.js';

const source = (path: string) => readFileSync(new URL(`../../src/${path}`, import.meta.url), 'utf8');

test('the worked example at the head of the writer is what it writes', () => {
  const rows = [...source('writer/writer.ts').matchAll(/^\/\/ (.*)\| (.*)$/gm)];
  const input = rows.map(([, left]) => left).join('\n');
  const withoutRemark = (line: string) => line.replace(/(?<=\S) {2,}.*/, '');
  const output = rows.map(([, , right]) => `${withoutRemark(right)}\n`).join('');
  expect(output).toContain('subgraph s');
  expect(canon(input)).toBe(output);
});

describe('the @example', () => {
  const files = [
    'writer/write.ts',
    'diff/diff.ts',
    'adapters/detect.ts',
    'adapters/graphml/read-graphml.ts',
    'adapters/graphml/writing/write-graphml.ts',
    'adapters/json/own-node-link.ts',
    'adapters/csv/read-csv.ts',
    'adapters/csv/write-csv.ts',
    'adapters/json/from-json.ts',
    'adapters/json/read-json.ts',
    'adapters/json/to-json.ts',
    'adapters/mermaid/write-mermaid.ts',
    'adapters/gsf/gsf.ts',
    'adapters/gsf/gl-listing.ts',
    'adapters/vf/vf-binary.ts',
    'adapters/vf/vf-text.ts',
  ];
  const documented = /```ts\n([^`]*)```\n \*\/\nexport function (\w+)/g;
  const matches = files.flatMap((file) => [...source(file).matchAll(documented)]);
  const examples = new Map(matches.map(([, code, name]) => [name, code.replace(/^ \* ?/gm, '')]));
  const scope = { ...formats, diff, readDot, writeDot, expect };

  test.each(['writeDot', 'diff', ...Object.keys(formats)])('of %s gives what its comment says', (name) => {
    expect.hasAssertions();
    const code = examples.get(name) ?? '';
    const assertions = code.replace(/^(.+); \/\/ (.+)$/gm, 'expect($1).toEqual($2);');
    new Function(...Object.keys(scope), assertions)(...Object.values(scope));
  });
});
