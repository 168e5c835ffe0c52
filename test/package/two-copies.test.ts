// Where `require` cannot load an ES module, a program that also uses `import` has two copies of agdot.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/cli.js';

function evaluate(expression: string) {
  const code = `
    import * as one from './dist/index.js';
    import other from './dist/index.cjs';
    const errorOf = (work) => { try { work(); } catch (error) { return error; } };
    const labelled = ({ readGraph }, text) => readGraph('graph { a [label=' + text + '] }');
    console.log(JSON.stringify(${expression}));`;
  const args = ['--input-type=module', '-e', code];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: PROJECT, encoding: 'utf8' }));
}

test('diff compares the HTML labels of two copies by their text', () => {
  const counts = `['<<b>x</b>>', '<<b>y</b>>', '"<b>x</b>"'].map(
    (text) => one.diff(labelled(one, '<<b>x</b>>'), labelled(other, text)).length)`;
  expect(evaluate(counts)).toEqual([0, 1, 1]);
});

test("one copy's html is an HTML label in the other", () => {
  expect(evaluate("one.writeDot(one.createGraph().addNode('a', { label: other.html`<b>x</b>` }).root)")).toContain(
    'label=<<b>x</b>>',
  );
});

test("instanceof DotError holds for another copy's errors, and for nothing else", () => {
  const errors = `[errorOf(() => other.readDot('{')), new Error('x'), null, 'x']`;
  expect(evaluate(`${errors}.map((error) => error instanceof one.DotError)`)).toEqual([true, false, false, false]);
});

test('a subclass of DotError has only its own instances', () => {
  const checks = `((Own) => [new Own([]) instanceof Own, new one.DotError([]) instanceof Own])`;
  expect(evaluate(`${checks}(class extends one.DotError {})`)).toEqual([true, false]);
});
