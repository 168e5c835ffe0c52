import { expect, test } from 'vitest';
import { agread, memoryChannel, parse } from '../../src/index.js';
import { captureErrors } from '../support/errors.js';

const WITH_DIRECTIVE = 'graph {\n# 40 "in.m4"\n\na -> b }';

test('a line directive sets the file and line', () => {
  expect(parse(WITH_DIRECTIVE, { file: 'out.gv' }).diagnostics).toMatchObject([{ file: 'in.m4', line: 41 }]);
});

test('with lineDirectives off, it is only a comment', () => {
  const { diagnostics } = parse(WITH_DIRECTIVE, { file: 'out.gv', lineDirectives: false });
  expect(diagnostics).toMatchObject([{ file: 'out.gv', line: 4 }]);
});

test('one without a file keeps the file of the one before', () => {
  const { diagnostics } = parse('graph {\n# 40 "in.m4"\n#line 7\na -> b\n# 90 "later"\n}');
  expect(diagnostics).toMatchObject([{ file: 'in.m4', line: 7 }]);
});

test.each([
  ['graph a {}# 50 "x"\ngraph b { -- }', '<input>:2:11'],
  ['graph a {}\n# 50 "x"\ngraph b { -- }', 'x:50:11'],
])('between the graphs of a channel, only a comment in column 1 is a line directive: %j', (text, place) => {
  const errors = captureErrors();
  const channel = memoryChannel(text);
  agread(channel);
  agread(channel);
  expect(errors[0]).toContain(place);
});
