import { expect, test } from 'vitest';
import { agread, memoryChannel } from '../../src/index.js';
import { captureErrors } from '../support/errors.js';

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
