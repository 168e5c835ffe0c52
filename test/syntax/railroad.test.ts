import type { ISerializedGast } from 'chevrotain';
import railroad from 'railroad-diagrams';
import { expect, test } from 'vitest';
import { DotParser } from '../../src/syntax/parser/parser.js';
import { createLexer } from '../../src/syntax/lexer/tokens.js';

type Production = ISerializedGast & { name?: string; label?: string };

function track({ type, name, label, definition = [] }: Production): unknown {
  const parts = definition.map(track);
  const whole = () => (parts.length === 1 ? parts[0] : railroad.Sequence(...parts));
  if (type === 'Terminal') return railroad.Terminal(label);
  if (type === 'NonTerminal') return railroad.NonTerminal(name);
  if (type === 'Alternation') return railroad.Choice(0, ...parts);
  if (type === 'Option') return railroad.Optional(whole());
  if (type === 'Repetition') return railroad.ZeroOrMore(whole());
  if (type === 'RepetitionMandatory') return railroad.OneOrMore(whole());
  if (type === 'Rule' || type === 'Alternative') return whole();
  throw new Error(`no diagram for ${type}`);
}

const page = (rules: Production[]) => `<!doctype html>
<!-- Generated from src/syntax/parser/parser.ts. After changing the grammar, run: npm test -- --update -->
<html lang="en">
<meta charset="utf-8">
<title>DOT's grammar</title>
<style>
  body { font-family: system-ui, sans-serif; margin: 2rem }
  path, rect { stroke: #333; stroke-width: 2; fill: none }
  rect { fill: #e6f0ff }
  text { font: 14px monospace; text-anchor: middle }
</style>
<h1>DOT's grammar</h1>
<p>These are the rules of agdot's parser. <a href="dot.ebnf">dot.ebnf</a> defines the tokens.</p>
${rules.map((rule) => `<h2>${rule.name}</h2>\n${railroad.Diagram(track(rule))}`).join('\n')}</html>
`;

test('grammar/dot.html shows the rules of the parser', async () => {
  await expect(page(new DotParser().getSerializedGastProductions())).toMatchFileSnapshot('../../grammar/dot.html');
});

// Chevrotain's validations use this, which Node has from version 21.
Object.groupBy ??= (items, keyOf) => {
  const groups = {};
  for (const item of items) {
    const key = keyOf(item);
    groups[key] = [...(groups[key] ?? []), item];
  }
  return groups;
};

test("the lexer passes chevrotain's validations, which a release skips", () => {
  expect(() => createLexer(false)).not.toThrow();
});

test("the grammar passes chevrotain's validations, which a release skips", () => {
  expect(() => new DotParser(false)).not.toThrow();
});
