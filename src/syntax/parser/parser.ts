import { EOF, isRecognitionException, type IToken } from 'chevrotain';
import { limitOf } from '../../text/limits.js';
import type * as Ast from '../ast.js';
import { GREATER, MINUS } from '../characters.js';
import { overlongOperator, spanOf, wrongOperator } from '../mistakes/grammar-mistakes.js';
import type { ParseListener } from './listener.js';
import { unquote } from '../quoting.js';
import type { Report } from '../report.js';
import { appended, StreamParser } from './stream-parser.js';
import * as T from '../lexer/tokens.js';

type Rule<Result, Arguments extends unknown[] = []> = (...values: Arguments) => Result;

// What rules get for arguments while chevrotain records the grammar.
const NO_ID: Ast.AstId = { type: 'Id', kind: 'name', value: '', parts: null, start: 0, end: 0 };
const NO_NODES: Ast.AstNodeList = { type: 'NodeList', nodes: [], start: 0, end: 0 };

function idOf({ tokenType, image, startOffset: start }: IToken): Ast.AstId {
  let kind: Ast.AstId['kind'] = tokenType === T.Name ? 'name' : 'numeral';
  let value = image;
  if (tokenType === T.QuotedString) {
    kind = 'quoted';
    value = unquote(image);
  } else if (tokenType === T.HtmlString) {
    kind = 'html';
    value = image.slice(1, -1);
  }
  return { type: 'Id', kind, value, parts: null, start, end: start + image.length };
}

function targetOf({ tokenType }: IToken): Ast.AstDefaultsStatement['target'] {
  if (tokenType === T.Node) return 'node';
  return tokenType === T.Edge ? 'edge' : 'graph';
}

function nothing(): void {}

function rethrowUnlessSyntax(error: unknown): void {
  if (!isRecognitionException(error as Error)) throw error;
}

/**
 * DOT's grammar, which grammar/dot.html draws. It hands each statement to a listener, and keeps none.
 *
 * The number that `choice`, `ifToken`, `whileToken` and `takeId` take first is chevrotain's occurrence index. It tells
 * apart the uses of one construct within a rule, and has no other meaning.
 */
export class DotParser extends StreamParser {
  /** The deepest nesting of subgraphs in the last run. */
  deepest = 0;
  /** Null when the graph's header could not be read. */
  private directed: boolean | null = null;
  /** The name that the statement being parsed starts with. */
  private leadingId = NO_ID;
  private depth = 0;
  private maxNesting = Infinity;

  constructor(skipValidations = true) {
    super(skipValidations);
    this.performSelfAnalysis();
  }

  protected override begin(report: Report, listener: ParseListener): void {
    super.begin(report, listener);
    this.leadingId = NO_ID;
    this.depth = 0;
    this.maxNesting = limitOf(report.options, 'maxNesting');
  }

  protected start(): void {
    this.deepest = 0;
    this.file();
  }

  private readonly file: Rule<void> = this.RULE('file', () => {
    for (;;) {
      this.MANY(() => this.SUBRULE(this.graph));
      if (this.stream.peek().tokenType === EOF) return;
      // Without a header there is no graph to keep, but the mistakes in its body are still worth finding.
      const hasBody = this.recovery.inHeader(null);
      if (hasBody) this.graphBody(this.stream.peek(), false, null, null);
    }
  });

  private readonly graph: Rule<void> = this.RULE('graph', () => {
    const first = this.stream.peek();
    let directed: boolean | null = null;
    let id: Ast.AstId | null = null;
    this.stream.betweenGraphs = false;
    try {
      this.OPTION(() => this.CONSUME(T.Strict));
      directed = this.graphKind().tokenType === T.Digraph;
      id = this.OPTION2(() => this.SUBRULE(this.id)) ?? null;
    } catch (error) {
      rethrowUnlessSyntax(error);
    }
    const isValid = this.RECORDING_PHASE || (directed !== null && this.stream.peek().tokenType === T.OpenBrace);
    const hasBody = isValid || this.recovery.inHeader(first);
    if (hasBody) this.graphBody(first, first.tokenType === T.Strict, directed, id);
  });

  private readonly graphKind = this.oneOf(T.Graph, T.Digraph);

  private graphBody(first: IToken, strict: boolean, directed: boolean | null, id: Ast.AstId | null): void {
    const start = first.startOffset;
    const body = this.emptyBody();
    const graph: Ast.AstGraph = { type: 'Graph', strict, directed: directed ?? true, id, body, start, end: start };
    this.directed = directed;
    this.listener.openGraph(graph);
    this.SUBRULE(this.body, { ARGS: [body] });
    graph.end = body.end;
    this.stream.betweenGraphs = true;
    this.listener.closeGraph(graph);
  }

  private emptyBody(): Ast.AstBody {
    const start = this.stream.peek().startOffset;
    return { type: 'Body', statements: [], start, end: start };
  }

  private readonly body: Rule<void, [Ast.AstBody]> = this.RULE('body', (body: Ast.AstBody) => {
    this.CONSUME(T.OpenBrace);
    let isOpen = true;
    while (isOpen) {
      try {
        this.MANY(() => {
          const statement = this.SUBRULE(this.statement);
          this.ifToken(0, T.Semicolon, nothing);
          this.stream.endStatement();
          this.listener.statement(statement, body);
        });
        this.CONSUME(T.CloseBrace);
        isOpen = false;
      } catch (error) {
        rethrowUnlessSyntax(error);
        isOpen = this.recovery.inBody(body.start);
      }
    }
    if (!this.RECORDING_PHASE) body.end = this.end;
  });

  // Alternatives and other callbacks are built once wherever they can be: that is most of a chevrotain parser's speed.

  private readonly statement: Rule<Ast.AstStatement> = this.RULE(
    'statement',
    this.choice<Ast.AstStatement>(
      0,
      () => {
        this.leadingId = this.takeId(0);
        return this.afterLeadingId();
      },
      () => this.SUBRULE2(this.edgesAndAttributes, { ARGS: [this.SUBRULE(this.subgraph)] }),
      () => this.SUBRULE(this.defaults),
    ),
  );

  private readonly afterLeadingId = this.choice<Ast.AstStatement>(
    2,
    () => this.assignment(this.leadingId),
    () => this.SUBRULE(this.edgesAndAttributes, { ARGS: [this.nodeList(this.leadingId)] }),
  );

  private assignment(name: Ast.AstId): Ast.AstAttribute {
    this.CONSUME(T.Equals);
    const value = this.takeId(2);
    return { type: 'Attribute', name, value, start: name.start, end: value.end };
  }

  private readonly defaults: Rule<Ast.AstDefaultsStatement> = this.RULE('defaults', (): Ast.AstDefaultsStatement => {
    const keyword = this.target();
    const target = targetOf(keyword);
    const attributeLists: Ast.AstAttributeList[] = [];
    let macro: Ast.AstId | null;
    try {
      macro = this.OPTION(() => this.macroName()) ?? null;
      this.AT_LEAST_ONE(() => attributeLists.push(this.SUBRULE(this.attributeList)));
    } catch (error) {
      rethrowUnlessSyntax(error);
      this.recovery.afterDefaultsKeyword(keyword);
      macro = null;
    }
    return { type: 'DefaultsStatement', target, macro, attributeLists, start: keyword.startOffset, end: this.end };
  });

  private readonly target = this.oneOf(T.Graph, T.Node, T.Edge);

  private macroName(): Ast.AstId {
    const name = this.SUBRULE(this.id);
    this.CONSUME(T.Equals);
    const message = 'Graphviz ignores the name of an attribute macro';
    this.report.warn({ code: 'attribute-macro', message, help: 'remove it', start: name.start, end: this.end });
    return name;
  }

  private readonly edgesAndAttributes: Rule<Ast.AstStatement, [Ast.AstEdgeEnd]> = this.RULE(
    'edgesAndAttributes',
    (first: Ast.AstEdgeEnd = NO_NODES): Ast.AstStatement => {
      const ends = this.whileToken(0, T.EdgeOperator, [first], this.edge);
      const attributeLists = this.whileToken(1, T.OpenBracket, [], this.nextAttributeList);
      const { start } = first;
      const { end } = this;
      if (ends.length > 1) return { type: 'EdgeStatement', ends, attributeLists, start, end };
      if (first.type === 'NodeList') return { type: 'NodeStatement', nodes: first.nodes, attributeLists, start, end };
      return { type: 'SubgraphStatement', subgraph: first, attributeLists, start, end };
    },
  );

  private readonly edge = (): Ast.AstEdgeEnd => {
    this.checkOperator(this.CONSUME(T.EdgeOperator));
    return this.edgeEnd();
  };

  private readonly nextAttributeList = (): Ast.AstAttributeList => this.SUBRULE(this.attributeList);

  private readonly edgeEnd = this.choice<Ast.AstEdgeEnd>(
    0,
    () => this.nodeList(this.takeId(0)),
    () => this.SUBRULE(this.subgraph),
  );

  private checkOperator(operator: IToken): void {
    const { directed } = this;
    if (directed === null) return;
    const { text } = this.report;
    const next = text.charCodeAt(T.endOf(operator));
    const overlong = next === GREATER || next === MINUS ? overlongOperator(text, operator, directed) : null;
    if (overlong) this.report.error(overlong);
    const isWrong = !overlong && operator.image === (directed ? '--' : '->');
    if (isWrong) this.report.error(wrongOperator(operator, directed));
  }

  private nodeList(id: Ast.AstId): Ast.AstNodeList {
    const nodes = this.whileToken(3, T.Comma, [this.nodeRef(id, 4)], this.nextNode);
    return { type: 'NodeList', nodes, start: id.start, end: this.end };
  }

  private readonly nextNode = (): Ast.AstNodeRef => {
    this.CONSUME(T.Comma);
    return this.nodeRef(this.takeId(3), 6);
  };

  private nodeRef(id: Ast.AstId, occurrence: number): Ast.AstNodeRef {
    const port = this.ifToken(occurrence, T.Colon, this.takeId);
    const compass = this.ifToken(occurrence + 1, T.Colon, this.takeId);
    const node: Ast.AstNodeRef = { type: 'NodeRef', id, port, compass, start: id.start, end: this.end };
    this.listener.node(node);
    return node;
  }

  private readonly subgraph: Rule<Ast.AstSubgraph> = this.RULE('subgraph', () => {
    const first = this.stream.peek();
    const id =
      this.OPTION(() => {
        this.CONSUME(T.Subgraph);
        return this.OPTION2(() => this.SUBRULE(this.id));
      }) ?? null;
    const isValid = this.RECORDING_PHASE || this.stream.peek().tokenType === T.OpenBrace;
    const hasBody = isValid || this.recovery.inSubgraphHeader();
    const keyword = first.tokenType === T.Subgraph;
    const body = this.emptyBody();
    const subgraph: Ast.AstSubgraph = { type: 'Subgraph', keyword, id, body, start: first.startOffset, end: this.end };
    this.depth++;
    this.deepest = Math.max(this.deepest, this.depth);
    if (this.depth > this.maxNesting) this.report.exceed('maxNesting', spanOf(first));
    this.listener.openSubgraph(subgraph);
    if (hasBody) {
      this.SUBRULE(this.body, { ARGS: [body] });
    } else {
      body.start = this.end;
      body.end = this.end;
    }
    subgraph.end = body.end;
    this.depth--;
    this.listener.closeSubgraph(subgraph);
    return subgraph;
  });

  private readonly attributeList: Rule<Ast.AstAttributeList> = this.RULE('attributeList', () => {
    const start = this.CONSUME(T.OpenBracket).startOffset;
    const list: Ast.AstAttributeList = { type: 'AttributeList', attributes: [], start, end: start };
    let isOpen = true;
    while (isOpen) {
      // The name of the attribute that is half read, for recovery.
      let name: Ast.AstId | null = null;
      try {
        this.MANY(() => {
          name = this.takeId(0);
          list.attributes = appended(list.attributes, this.assignment(name));
          name = null;
          if (this.sees(T.Comma) || this.sees(T.Semicolon)) this.OPTION(this.separator);
        });
        this.CONSUME(T.CloseBracket);
        isOpen = false;
      } catch (error) {
        rethrowUnlessSyntax(error);
        isOpen = this.recovery.inAttributes(list, name);
      }
    }
    list.end = this.end;
    return list;
  });

  private readonly separator = this.oneOf(T.Comma, T.Semicolon);

  /** Invokes the rule `id`, or does what it would do without chevrotain's bookkeeping: most tokens are ids. */
  private readonly takeId = (occurrence: number): Ast.AstId => {
    const token = this.stream.peek();
    if (!T.startsId(token)) return this.subrule(occurrence, this.id);
    this.stream.advance();
    const id = idOf(token);
    const isJoined = (id.kind === 'quoted' || id.kind === 'html') && this.sees(T.Plus);
    return isJoined ? this.SUBRULE(this.concatenation, { ARGS: [id] }) : id;
  };

  private readonly id: Rule<Ast.AstId> = this.RULE(
    'id',
    this.choice(
      0,
      () => idOf(this.CONSUME(T.Name)),
      () => idOf(this.CONSUME(T.Numeral)),
      () => this.SUBRULE(this.concatenation, { ARGS: [this.SUBRULE(this.string)] }),
    ),
  );

  private readonly concatenation: Rule<Ast.AstId, [Ast.AstId]> = this.RULE(
    'concatenation',
    (first: Ast.AstId = NO_ID): Ast.AstId => {
      const parts = [first];
      this.MANY(() => {
        this.CONSUME(T.Plus);
        parts.push(this.SUBRULE(this.string));
      });
      if (parts.length === 1) return first;
      const value = parts.map((part) => part.value).join('');
      return { type: 'Id', kind: 'concatenation', value, parts, start: first.start, end: this.end };
    },
  );

  private readonly string: Rule<Ast.AstId> = this.RULE(
    'string',
    this.choice(
      0,
      () => idOf(this.CONSUME(T.QuotedString)),
      () => idOf(this.CONSUME(T.HtmlString)),
    ),
  );
}
