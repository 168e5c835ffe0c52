import { expect, test } from 'vitest';
import { type Diagnostic, parse, type TextEdit, visit } from '../../src/index.js';
import { expectSameDrawing } from './lint-standard.js';
import { edited, findings, testRule, whole } from './rules.js';

export { expectSameDrawing };

const CLAIMS_NO_EFFECT = /has no effect|are set on nothing|^no (?:node|edge) takes/;

/** The text without the attributes that the findings point at. */
export function withoutMarked(source: string, found: Diagnostic[]) {
  const edits: TextEdit[] = [];
  visit(parse(source).ast, ({ type, start, end }) => {
    if (type !== 'Attribute' || !found.some((finding) => finding.start <= start && start < finding.end)) return;
    edits.push({ start, end: /[,;]/.test(source[end]) ? end + 1 : end, text: '' });
  });
  expect(edits).not.toEqual([]);
  return edited(source, edits);
}

/** `testRule`, and two checks more: Graphviz bears out each claim of no effect, and each fix ends its finding. */
export function testDrawingRule(...[code, fires, quiet]: Parameters<typeof testRule>) {
  testRule(code, fires, quiet);
  for (const [text] of fires) {
    const source = whole(text);
    const found = findings(code, text);
    const [{ message = '', fix } = {}] = found;
    if (CLAIMS_NO_EFFECT.test(message)) {
      test(`Graphviz draws ${JSON.stringify(text)} the same without the attribute`, () =>
        expectSameDrawing(source, withoutMarked(source, found)));
    }
    if (fix) {
      test(`the fix mends ${JSON.stringify(text)}`, () =>
        expect(findings(code, edited(source, fix.edits))).toEqual([]));
    }
  }
}
