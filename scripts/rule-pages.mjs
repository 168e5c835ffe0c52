// The part of docs/rules.md that comes from the rules themselves.

export const RULES_HEADING = '## Rules\n';
export const PICTURES = 'pictures/rules';

/** The page with everything after its heading "Rules" written anew. */
export function withRules(page, rules) {
  const introduction = page.slice(0, page.indexOf(RULES_HEADING));
  const note = '<!-- The rest is generated from src/lint/rules/ by: npm run docs:rules -->';
  const contents = rules.map(({ code, summary }) => `- [${code}](#${code}): ${asText(summary)}`).join('\n');
  return `${introduction}${RULES_HEADING}\n${[note, contents, ...rules.map(sectionOf)].join('\n\n')}\n`;
}

function sectionOf({ code, level, reason, example }) {
  const parts = [`### ${code}`, `${reason} Default: ${level}.`];
  if (example) parts.push(...exampleParts(code, example, 'wrong'), ...exampleParts(code, example, 'right'));
  return parts.join('\n\n');
}

function exampleParts(code, example, side) {
  const parts = [side === 'wrong' ? 'Wrong:' : 'Right:', `\`\`\`dot\n${example[side]}\n\`\`\``];
  if (example.isDrawn) parts.push(`![The ${side} example, as Graphviz draws it](${PICTURES}/${code}-${side}.svg)`);
  return parts;
}

function asText(sentence) {
  return sentence.replace(/[\\<*_[]/g, '\\$&');
}
