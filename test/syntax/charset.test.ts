import { expect, test } from 'vitest';
import { readGraph } from '../../src/index.js';
import { maySayLatin1 } from '../../src/syntax/charset.js';

test.each([
  'charset=latin1',
  'charset = L1',
  'graph [charset="ISO-8859-1"]',
  '"charset"\n=\n<latin-1>',
  '<charset>=latin1',
  'charset /* old */ = latin1',
  'charset // old\n = latin1',
  'charset = # old\n latin1',
  'charset = "" + "latin1"',
  'charset = <> + "latin1"',
  'charset = "\\\nlatin1"',
  '"charset" + "" = latin1',
  '"charset\\\n" = latin1',
  '"char" + "set" = latin1 // charset',
  '"\\\nc\\\nharset" = latin1 // charset',
])('%j makes a graph Latin-1', (statement) => {
  const bytes = new TextEncoder().encode(`graph { ${statement}\n label=é }`);
  expect(readGraph(bytes).get('label')).toBe('Ã©');
});

test.each([
  'charset="UTF-8"',
  'graph [charset=utf8, label=latin1]',
  'charset -- l1',
  'a [label="the charset is latin1"]',
])('%j needs no parse to rule out Latin-1', (statement) => {
  expect(maySayLatin1(`graph { ${statement} }`)).toBe(false);
});
