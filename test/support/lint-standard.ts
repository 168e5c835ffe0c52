// The standard of CONTRIBUTING.md, with Graphviz as the judge.
import { expect } from 'vitest';
import type { RuleCode } from '../../src/index.js';
import { drawn } from './graphviz.js';

/** These report what is misspelt, which is worth saying even where Graphviz makes the best of it. */
const ABOUT_SPELLING: RuleCode[] = ['unknown-attribute', 'invalid-value'];

/** Graphviz 16, which the tests have, takes what these report. */
const ABOUT_OTHER_VERSIONS: string[] = ['needs-newer-graphviz', 'unreadable-encoding'];

export const needsProof = (code: RuleCode) => !ABOUT_SPELLING.includes(code) && !ABOUT_OTHER_VERSIONS.includes(code);

export async function expectBetter(before: string, after: string) {
  const [wrong, right] = [await drawn(before), await drawn(after)];
  const isSilenced = wrong.complaints.some((complaint) => !right.complaints.includes(complaint));
  expect(isSilenced || wrong.svg !== right.svg, 'the drawing changes, or a complaint ends').toBe(true);
}

export async function expectSameDrawing(one: string, other: string) {
  const { svg } = await drawn(one);
  expect(svg).not.toBeNull();
  expect((await drawn(other)).svg).toBe(svg);
}
