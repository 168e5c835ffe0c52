// Nobody knows the real value of a string that holds a reference of the host, or an omission.
import type { IToken } from 'chevrotain';
import { endOf, HtmlString, tokenize } from '../syntax/lexer/tokens.js';
import type { Problem, Span } from '../text/diagnostic.js';

/** A value, or a part of an HTML label, that is left out. */
const OMISSION = /(?<=["<>]\s*)(?:\.\.\.|…)(?=\s*["<>])/;

/** The findings that are not about such a value. */
export function withoutUnknownValues<Finding extends Problem>(
  findings: Finding[],
  dot: string,
  references: RegExp | undefined,
): Finding[] {
  const unknown = [...matchesOf(references, dot), ...matchesOf(OMISSION, dot)];
  const strings = unknown.length === 0 ? [] : tokenize(dot);
  const isAboutUnknown = ({ code, start, end }: Finding): boolean => {
    if (code === 'template') return true;
    const string = strings.find((token) => contains(token, start) && end <= endOf(token));
    if (!string) return false;
    // One unknown part leaves the rest of an HTML label worth checking.
    const reach = string.tokenType === HtmlString ? { start, end } : { start: string.startOffset, end: endOf(string) };
    return unknown.some((span) => span.start <= reach.end && reach.start <= span.end);
  };
  return findings.filter((finding) => !isAboutUnknown(finding));
}

export function contains(token: IToken, offset: number): boolean {
  return token.startOffset <= offset && offset < endOf(token);
}

export function matchesOf(pattern: RegExp | undefined, text: string): Span[] {
  if (!pattern) return [];
  const matches = text.matchAll(new RegExp(pattern, `${pattern.flags}g`));
  return Array.from(matches, ({ 0: match, index }) => ({ start: index, end: index + match.length }));
}
