import type { Rule } from '../../../lint/rule.js';
import { RULES } from '../../../lint/rules/index.js';
import { cite, listed, wrapped } from '../../../text/display.js';
import { nearest } from '../../../text/nearest.js';
import { print } from '../../output/terminal.js';
import { UsageError } from '../../status.js';

const WIDTH = 80;

export function explain(code: string): void {
  const rule = RULES.find((candidate) => candidate.code === code);
  if (!rule) throw new UsageError(`there is no rule ${cite(code)}; ${adviceFor(code)}`);
  print(`${paragraphsOf(rule).join('\n\n')}\n`);
}

function adviceFor(unknown: string): string {
  const codes = RULES.map(({ code }) => code);
  const meant = nearest(unknown, codes);
  if (meant !== undefined) return `did you mean ${cite(meant)}?`;
  return `a syntax error is explained by its own message, and the rules are ${listed(codes.sort(), 'and')}`;
}

function paragraphsOf({ code, level, summary, reason, example }: Rule): string[] {
  const paragraphs = [`${code} (default: ${level})`, wrapped(`${summary}.`, WIDTH), wrapped(reason, WIDTH)];
  if (example) paragraphs.push('Wrong:', indented(example.wrong), 'Right:', indented(example.right));
  return paragraphs;
}

function indented(text: string): string {
  return text.replace(/^/gm, '    ');
}
