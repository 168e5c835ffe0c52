// npm run docs:rules. Writes the rules' sections of docs/rules.md, and has Graphviz draw their examples.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import { loadSource } from './load-source.mjs';
import { PICTURES, withRules } from './rule-pages.mjs';

const PAGE = 'docs/rules.md';

async function draw(dot) {
  // A layout leaves state behind in its instance.
  const graphviz = await instance();
  const svg = graphviz.renderString(dot, { format: 'svg' });
  // The comments name Graphviz's version, which would change every picture on an update.
  return svg.slice(svg.indexOf('<svg')).replace(/<!--[^]*?-->\n/g, '');
}

const { RULES: rules } = await loadSource('src/lint/rules/index.ts');
writeFileSync(PAGE, withRules(readFileSync(PAGE, 'utf8'), rules));
rmSync(`docs/${PICTURES}`, { recursive: true, force: true });
mkdirSync(`docs/${PICTURES}`, { recursive: true });
for (const { code, example } of rules.filter((rule) => rule.example?.isDrawn)) {
  for (const side of ['wrong', 'right'])
    writeFileSync(`docs/${PICTURES}/${code}-${side}.svg`, await draw(example[side]));
}
