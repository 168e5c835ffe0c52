import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const read = (path) => readFileSync(new URL(path, import.meta.url));

await oniguruma.loadWASM(read('../node_modules/vscode-oniguruma/release/onig.wasm'));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(read(`../syntaxes/${scope === 'source.dot' ? 'dot' : 'markdown-fence'}.json`)),
});
const grammar = await registry.loadGrammar('source.dot');

/** The innermost scope of the token that is exactly `part`. */
function scopeOf(text, part, language = grammar) {
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = language.tokenizeLine(line, state);
    const token = tokens.find(({ startIndex, endIndex }) => line.slice(startIndex, endIndex) === part);
    if (token) return token.scopes.at(-1);
    state = ruleStack;
  }
}

const NAME = 'entity.name.type';
const CASES = [
  ['a keyword in any case', 'DiGraph {}', 'DiGraph', 'storage.type'],
  ['a name that starts with a keyword', 'graph { nodeé }', 'nodeé', NAME],
  ['a name that ends with a keyword', 'graph { my_edge }', 'my_edge', NAME],
  ['an edge operator before a number', 'graph { 1--2 }', '--', 'keyword.operator.edge'],
  ['a port', 'graph { a:out:n }', 'out', 'variable.other.port'],
  ["an attribute's name", 'graph { a [shape = box] }', 'shape', 'entity.other.attribute-name'],
  ["an attribute's value", 'graph { rankdir=LR }', 'LR', 'support.constant.property-value'],
  ['a number', 'graph { a [width=-.5] }', '-.5', 'constant.numeric'],
  ['an escape', 'graph { a [label="x\\ly"] }', '\\l', 'constant.character.escape'],
  ['a name after a string with escapes', 'graph { "x\\"\n// \\\\" after }', 'after', NAME],
  ["a preprocessor's line", '# 1 "a.gv"', '# 1 "a.gv"', 'comment.line.number-sign'],
  ['a tag of an HTML label', 'graph { a [label=<<TD PORT="p">x</TD>>] }', 'TD', 'entity.name.tag'],
  ["a tag's attribute", 'graph { a [label=<<TD\nPORT="p">x</TD>>] }', 'PORT', 'entity.other.attribute-name'],
  ['an entity', 'graph { a [label=<x &amp; y>] }', '&amp;', 'constant.character.entity'],
  ['a name after an HTML label', 'graph { a [label=<"] // <br/><!-- <b> -->>] after }', 'after', NAME],
];

for (const [subject, text, part, scope] of CASES) {
  test(`${subject} is ${scope}`, () => assert.equal(scopeOf(text, part), `${scope}.dot`));
}

const fences = await registry.loadGrammar('markdown.dot.codeblock');
const keywordIn = (info) => scopeOf(`~~~${info}\ndigraph {}\n~~~`, 'digraph', fences);

for (const info of [
  'dot',
  'GraphViz',
  'gv',
  'viz',
  '{dot}',
  '{graphviz} title',
  '{.dot}',
  '{#id .dot}',
  'dot {engine=neato}',
  '{code-block} dot',
]) {
  test(`a fence of ${info} is highlighted`, () => assert.equal(keywordIn(info), 'storage.type.dot'));
}

for (const info of ['dotnet', 'dot-env', '{{dot}}', 'text dot']) {
  test(`a fence of ${info} is not highlighted`, () => assert.equal(keywordIn(info), undefined));
}
