// Graphviz is the judge of the rules about values. For a long run, set PROPERTY_RUNS; it then prints its figures.
import { instance } from '@viz-js/viz';
import fc, { type Arbitrary } from 'fast-check';
import { expect, test } from 'vitest';
import { lint } from '../../../../src/index.js';
import { VALUE_RULES } from '../../../../src/lint/rules/values/index.js';
import { seeded } from '../../../support/programs.js';
import { graphsWithLabels, graphsWithValues } from './generators.js';

const { seed, numRuns: RUNS } = seeded(400);
/** These need the metrics of a font, which lint leaves alone. */
const ABOUT_METRICS = /metrics|width of|size too small|in label of/;
/** Graphviz says nothing of these, but loses a part of the label. drawings.test.ts shows that. */
const SILENT_LOSS = /leaves the whole field blank|closes nothing|Graphviz 2\.42|'(?:255 0 0|#ff000)' is not a colour/;

let graphviz = await instance();

async function complaintsOf(dot: string) {
  let messages: string[];
  try {
    messages = graphviz.render(dot, { format: 'svg' }).errors.map(({ message }) => message);
  } catch {
    messages = ['crash'];
  }
  // An instance says some things only once.
  if (messages.some((message) => /unknown shape|float expected|Total size|crash/.test(message)))
    graphviz = await instance();
  return messages.filter((message) => !ABOUT_METRICS.test(message));
}

async function verdictsOn(graphs: Arbitrary<string>) {
  const verdicts = [];
  for (const dot of fc.sample(graphs, { seed, numRuns: RUNS, unbiased: true })) {
    // A slip in the DOT itself counts too.
    const found = lint(dot).filter(
      ({ code, severity }) => severity === 'error' || VALUE_RULES.some((rule) => rule.code === code),
    );
    verdicts.push({ dot, found, complaints: await complaintsOf(dot) });
  }
  const faulty = verdicts.filter(({ complaints }) => complaints.length > 0);
  const missed = faulty
    .filter(({ found }) => found.length === 0)
    .map(({ dot, complaints }) => `${dot}: ${complaints[0]}`);
  const onSound = verdicts.filter(({ complaints }) => complaints.length === 0);
  const unasked = onSound.flatMap(({ dot, found }) =>
    found.map(({ severity, message }) => `${severity}: ${message}: ${dot}`),
  );
  if (process.env.PROPERTY_RUNS) console.log({ runs: RUNS, faulty: faulty.length, missed, unasked });
  return { faulty, missed, unasked };
}

test('lint speaks of a label when Graphviz does, and else only of what it loses in silence', async () => {
  const { faulty, missed, unasked } = await verdictsOn(graphsWithLabels);
  expect(faulty.length / RUNS).toBeGreaterThan(0.25);
  expect(faulty.length / RUNS).toBeLessThan(0.75);
  expect(missed).toEqual([]);
  expect(unasked.filter((finding) => finding.startsWith('error') || !SILENT_LOSS.test(finding))).toEqual([]);
}, 0);

test('lint speaks of a value when Graphviz does, and else gives no error', async () => {
  const { faulty, missed, unasked } = await verdictsOn(graphsWithValues);
  expect(faulty.length / RUNS).toBeGreaterThan(0.1);
  expect(missed).toEqual([]);
  expect(unasked.filter((finding) => finding.startsWith('error'))).toEqual([]);
}, 0);
