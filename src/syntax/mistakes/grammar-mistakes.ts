// Explains a token that the grammar has no place for, in the user's terms.
import { EOF, type IToken } from 'chevrotain';
import { type Problem, problemAt, replacement, type Span } from '../../text/diagnostic.js';
import { cite, excerpt } from '../../text/display.js';
import { nearest } from '../../text/nearest.js';
import { matchFrom } from '../../text/searching.js';
import type { AstAttribute, AstId } from '../ast.js';
import { needsQuotes, notAnOperator } from './lexical-mistakes.js';
import * as T from '../lexer/tokens.js';

/** How far the end of a graph's name is looked for. */
const LONGEST_GRAPH_NAME = 200;

export function spanOf(token: IToken): Span {
  return { start: token.startOffset, end: T.endOf(token) };
}

function unexpected(span: Span, message: string, help: string): Problem {
  return problemAt(span, 'unexpected-token', message, help);
}

function superfluous(token: IToken, message: string, help = `remove this ${cite(token.image)}`): Problem {
  return { ...unexpected(spanOf(token), message, help), fix: replacement(spanOf(token), '', 'Remove it') };
}

export function keywordAsName(text: string, token: IToken): Problem {
  const message = `${cite(token.image)} is a keyword, so as a name it must be quoted`;
  return { ...needsQuotes(text, spanOf(token), message), code: 'keyword-as-name' };
}

export function wrongOperator(token: IToken, directed: boolean): Problem {
  const [kind, operator, other] = directed ? ['a digraph', '->', 'graph'] : ['an undirected graph', '--', 'digraph'];
  return {
    code: 'wrong-edge-operator',
    message: `edges in ${kind} are written with '${operator}', not '${token.image}'`,
    help: `write '${operator}', or start the graph with '${other}'`,
    fix: replacement(spanOf(token), operator, `Write '${operator}'`),
    ...spanOf(token),
  };
}

/** The text at `span` is an arrow of another language. */
export function foreignOperator(text: string, span: Span, directed: boolean): Problem {
  const operator = directed ? '->' : '--';
  const fix = replacement(span, operator, `Write '${operator}'`);
  return { ...notAnOperator(text, span, `write '${operator}'`), fix };
}

/** `-->`, `->>` or `---`, if the operator is the start of one. In `a---1` the last dash is a sign. */
export function overlongOperator(text: string, token: IToken, directed: boolean): Problem | null {
  const rest = matchFrom(/[->]*>|-+(?![\d.])/y, text, T.endOf(token));
  return rest && foreignOperator(text, { start: token.startOffset, end: rest.index + rest[0].length }, directed);
}

export function unclosedPair(opener: '{' | '[', start: number): Problem {
  const problem = { message: `this '${opener}' is never closed`, start, end: start + 1 };
  if (opener === '{') return { code: 'unclosed-brace', help: "add a '}' after its last statement", ...problem };
  return { code: 'unclosed-bracket', help: "add a ']' after its last attribute", ...problem };
}

export function doubledBracket(token: IToken): Problem {
  return unexpected(spanOf(token), 'attributes stand between single brackets', 'write [name=value]');
}

/** Before a graph's opening brace. `header` is the keyword that started the graph, if one did. */
export function inHeader(text: string, token: IToken, previous: IToken, header: IToken | null): Problem {
  if (header && previous.tokenType !== T.Strict) {
    if (T.isKeywordToken(token.tokenType) && !T.startsId(previous)) return keywordAsName(text, token);
    if (T.isWord(token) && T.isWord(previous)) {
      const start = previous.startOffset;
      const nameLength = text.slice(start, start + LONGEST_GRAPH_NAME).search(/\s*[{\n]/);
      const span = { start, end: start + nameLength };
      if (span.end >= T.endOf(token)) return needsQuotes(text, span, 'a name with spaces in it must be quoted');
    }
    return unexpected(spanOf(previous), "a '{' must follow the graph's header", 'write digraph name { ... }');
  }
  if (previous.tokenType === T.CloseBrace) return afterGraph(token);
  const meant = token.tokenType === T.Name ? nearest(token.image, ['digraph', 'graph', 'strict']) : undefined;
  const span = spanOf(token.tokenType === EOF ? previous : token);
  const problem = unexpected(span, "a graph starts with 'digraph' or 'graph'", 'write digraph { a -> b }');
  return meant ? { ...problem, help: `write '${meant}'`, fix: replacement(span, meant, `Write '${meant}'`) } : problem;
}

function afterGraph(token: IToken): Problem {
  if (token.tokenType === T.Semicolon) return superfluous(token, "no ';' may follow a graph's closing brace");
  if (token.tokenType === T.CloseBrace) return superfluous(token, "this '}' closes nothing");
  const help = "move it inside the graph's braces, or remove the '}' that closes the graph too early";
  return unexpected(spanOf(token), `${cite(token.image)} is outside any graph`, help);
}

/** Explains an operator, such as `->`, `=` or `+`, that lacks its operand. Null if that is not the mistake. */
function missingOperand(text: string, token: IToken, previous: IToken): Problem | null {
  const type = previous.tokenType;
  const at = spanOf(previous);
  if (type === T.Plus || token.tokenType === T.Plus) {
    const plus = type === T.Plus ? at : spanOf(token);
    return unexpected(plus, "'+' joins quoted strings only", 'write "one" + "two", or quote the whole text');
  }
  const wantsName = type === T.EdgeOperator || type === T.Equals || type === T.Colon || type === T.Comma;
  if (wantsName && T.isKeywordToken(token.tokenType)) return keywordAsName(text, token);
  if (type === T.EdgeOperator) {
    return unexpected(at, `this edge has no node after '${previous.image}'`, 'name a node, or remove the operator');
  }
  if (type === T.Equals) {
    if (token.tokenType === T.Equals) return superfluous(token, "an attribute is set with a single '='");
    return { ...unexpected(at, "a value must follow '='", 'write a value, or "" for none'), code: 'missing-value' };
  }
  if (type === T.Colon) {
    return unexpected(at, "a port must follow ':'", "write node:port, or quote a name that has ':' in it");
  }
  return null;
}

/** Between the braces of a graph. */
export function inBody(text: string, token: IToken, previous: IToken): Problem {
  const operand = missingOperand(text, token, previous);
  if (operand) return operand;
  const before = previous.tokenType;
  if (before === T.Comma) return superfluous(previous, "a node must follow ','", "end a statement with ';'");
  const at = spanOf(token);
  switch (token.tokenType) {
    case T.Semicolon:
      return superfluous(token, "a ';' must follow a statement, and only one");
    case T.Comma: {
      if (text[at.end] === ';') return superfluous(token, "a statement ends with ';' alone");
      const problem = unexpected(at, "statements are separated by ';', not ','", "write ';'");
      return { ...problem, fix: replacement(at, ';', "Write ';'") };
    }
    case T.CloseBracket:
      return superfluous(token, "this ']' closes nothing", "remove it, or add the '[' that opens the attributes");
    case T.OpenBracket:
      return unexpected(at, 'these attributes belong to nothing', "put them before the ';' of a node or an edge");
    case T.EdgeOperator:
      return before === T.CloseBracket
        ? unexpected(at, 'attributes go at the end of an edge', `write a ${token.image} b [name=value]`)
        : unexpected(at, `this edge has no node before '${token.image}'`, 'name a node, or remove the operator');
    case T.Equals:
      return unexpected(at, "the attributes of a node or an edge go between '[' and ']'", 'write a [name=value]');
    case T.Colon:
      return unexpected(at, "':' goes only between a node, its port and a compass point", "quote text with ':' in it");
    case T.Digraph:
    case T.Strict:
      return nestedGraph(at);
    default:
      return unexpected(at, `${cite(token.image)} does not belong here`, 'remove it');
  }
}

/** `graph`, `node` or `edge` starts a statement and no attribute list follows. */
export function withoutDefaults(text: string, keyword: IToken, token: IToken): Problem {
  if (keyword.tokenType === T.Graph && token.tokenType === T.OpenBrace) return nestedGraph(spanOf(keyword));
  const problem = keywordAsName(text, keyword);
  if (token.tokenType === T.EdgeOperator) return problem;
  return { ...problem, help: `${problem.help!} for a name, or ${keyword.image} [name=value] to set attributes` };
}

function nestedGraph(span: Span): Problem {
  return unexpected(span, 'a graph cannot start inside another', "write 'subgraph', or close the other with '}'");
}

/** After the word `subgraph`, or after its name. */
export function inSubgraphHeader(text: string, token: IToken, previous: IToken): Problem {
  if (T.isKeywordToken(token.tokenType) && previous.tokenType === T.Subgraph) return keywordAsName(text, token);
  if (T.isWord(token) && T.isWord(previous) && text.slice(T.endOf(previous), token.startOffset) === ' ') {
    const span = { start: previous.startOffset, end: T.endOf(token) };
    return needsQuotes(text, span, 'a name with spaces in it must be quoted');
  }
  return unexpected(spanOf(previous), "a '{' must follow the subgraph's header", 'write subgraph name { ... }');
}

/** Between the brackets of an attribute list, other than a name without a value. */
export function inAttributes(text: string, token: IToken, previous: IToken): Problem {
  const operand = previous.tokenType === T.Comma ? null : missingOperand(text, token, previous);
  if (operand) return operand;
  if (T.isKeywordToken(token.tokenType)) return keywordAsName(text, token);
  if (token.tokenType === T.Comma || token.tokenType === T.Semicolon) {
    return superfluous(token, `a ${cite(token.image)} must follow an attribute, and only one`);
  }
  const message = `${cite(token.image)} does not belong in an attribute list`;
  return unexpected(spanOf(token), message, 'write name=value, and quote a value that is more than one word');
}

/** `gap` is what parts a bare value from the `words` that were meant to continue it. */
function whyQuotesAreNeeded(value: AstId, gap: string, words: string): string {
  if (gap === ',') return "with ',' in it";
  if (gap !== '') return 'with spaces in it';
  return value.kind === 'numeral' ? 'that starts with a number' : `with ${cite(words.charAt(0))} in it`;
}

/** The words at `span` are followed by no `=`. They may be the rest of the attribute before them. */
export function withoutValue(text: string, span: Span, before: AstAttribute | undefined): Problem {
  const words = text.slice(span.start, span.end);
  // Recovery may have gone back to before the last attribute.
  const value = before && before.end <= span.start ? before.value : undefined;
  const gap = value ? text.slice(value.end, span.start) : '\n';
  if (value?.kind === 'quoted' && gap === '') {
    const help = 'write \\" for a quote inside a string';
    return unexpected({ start: value.end - 1, end: span.end }, 'this quote ends the string too early', help);
  }
  if ((value?.kind === 'name' || value?.kind === 'numeral') && /^(?: *|,)$/.test(gap)) {
    const whole = { start: value.start, end: span.end };
    if (/^[“‘„]/.test(value.value)) {
      const help = `write "${excerpt(text.slice(whole.start + 1, whole.end - 1))}"`;
      return { code: 'single-quotes', message: 'strings in DOT take straight double quotes', help, ...whole };
    }
    const problem = needsQuotes(text, whole, `a value ${whyQuotesAreNeeded(value, gap, words)} must be quoted`);
    if (gap === '' || !/^[a-z]+$/.test(words)) return problem;
    return { ...problem, help: `${problem.help!}, or ${excerpt(words)}=true if it is an attribute` };
  }
  if (/^"[^"]*"$/.test(words) && !before) {
    const problem = problemAt(
      span,
      'missing-value',
      'this text is given to no attribute',
      `write label=${excerpt(words)}`,
    );
    return { ...problem, fix: replacement(span, `label=${words}`, 'Make it the label') };
  }
  const [name = '', ...rest] = words.match(/"[^"]*"|\S+/g) ?? [];
  const meant = rest.length > 0 ? `${name}=${rest.join(' ')}` : `${name}=true`;
  const message = `the attribute ${cite(name)} has no value`;
  const fix = replacement(span, meant, `Write ${excerpt(meant)}`);
  return { code: 'missing-value', message, help: `write ${excerpt(meant)}`, fix, start: span.start, end: span.end };
}
