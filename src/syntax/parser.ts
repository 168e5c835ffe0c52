import { EmbeddedActionsParser, EOF, type IOrAlt, isRecognitionException, type IToken } from 'chevrotain';
import { limitOf } from '../text/limits.js';
import type * as Ast from './ast.js';
import { spanOf, wrongOperator } from './grammar-mistakes.js';
import { ParseListener } from './listener.js';
import { unquote } from './quoting.js';
import { Recovery } from './recovery.js';
import { Report } from './report.js';
import { TokenStream } from './token-stream.js';
import * as T from './tokens.js';

type Rule<Result, Arguments extends unknown[] = []> = (...values: Arguments) => Result;

interface Port {
  port: Ast.AstId;
  compass: Ast.AstId | undefined;
}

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

function rethrowUnlessSyntax(error: unknown): void {
  if (!isRecognitionException(error as Error)) throw error;
}

/**
 * DOT's grammar. It is LL(1), pulls tokens from a stream and hands each statement to a listener.
 *
 * Chevrotain learns the grammar by running each rule once with placeholder tokens. The idle session that the parser
 * starts with absorbs those calls, so the actions need no `ACTION` wrappers, which would cost a closure each.
 */
export class DotParser extends EmbeddedActionsParser {
  private report!: Report;
  private listener!: ParseListener;
  private stream!: TokenStream;
  private recovery!: Recovery;
  /** Null when the graph's header could not be read. */
  private directed: boolean | null = null;
  /** The name that the statement being parsed starts with. */
  private leadingId = NO_ID;
  private depth = 0;
  private maxNesting = 0;

  constructor(skipValidations = true) {
    super(T.VOCABULARY, { maxLookahead: 1, skipValidations });
    this.idle();
    this.performSelfAnalysis();
  }

  run(report: Report, listener: ParseListener): void {
    this.begin(report, listener);
    try {
      this.input = [];
      this.file();
    } finally {
      this.idle();
    }
  }

  private begin(report: Report, listener: ParseListener): void {
    this.report = report;
    this.listener = listener;
    this.stream = new TokenStream(report, listener);
    this.recovery = new Recovery(this.stream, report);
    this.leadingId = NO_ID;
    this.depth = 0;
    this.maxNesting = limitOf(report.options, 'maxNesting');
  }

  /** Lets go of the last input. */
  private idle(): void {
    this.begin(new Report('', {}), new ParseListener());
  }

  // Chevrotain reads its tokens through these four methods.

  protected override LA(distance: number): IToken {
    return distance === 1 ? this.stream.peek() : this.stream.previous;
  }

  protected override LA_FAST(): IToken {
    return this.stream.peek();
  }

  protected consumeToken(): void {
    this.stream.advance();
  }

  protected exportLexerState(): number {
    return this.stream.consumed;
  }

  /** Chevrotain would keep every exception, and copy the list on each use. The report has the errors. */
  protected SAVE_ERROR(error: Error): Error {
    return error;
  }

  private get end(): number {
    return T.endOf(this.stream.previous);
  }

  private readonly file: Rule<void> = this.RULE('file', () => {
    do {
      this.MANY(() => this.SUBRULE(this.graph));
    } while (this.recoverBetweenGraphs());
  });

  private recoverBetweenGraphs(): boolean {
    if (this.stream.peek().tokenType === EOF) return false;
    // Without a header there is no graph to keep, but the mistakes in its body are still worth finding.
    if (this.recovery.inHeader(null)) this.graphBody(this.stream.peek(), false, null, null);
    return true;
  }

  private readonly graph: Rule<void> = this.RULE('graph', () => {
    const first = this.stream.peek();
    let directed: boolean | null = null;
    let id: Ast.AstId | null = null;
    this.stream.betweenGraphs = false;
    try {
      this.OPTION(() => this.CONSUME(T.Strict));
      const kind = this.OR([{ ALT: () => this.CONSUME(T.Graph) }, { ALT: () => this.CONSUME(T.Digraph) }]);
      directed = kind.tokenType === T.Digraph;
      id = this.OPTION2(() => this.SUBRULE(this.id)) ?? null;
    } catch (error) {
      rethrowUnlessSyntax(error);
    }
    const isSound = this.RECORDING_PHASE || (directed !== null && this.stream.peek().tokenType === T.OpenBrace);
    if (isSound || this.recovery.inHeader(first)) this.graphBody(first, first.tokenType === T.Strict, directed, id);
  });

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
    for (let isOpen = true; isOpen;) {
      try {
        this.MANY(() => {
          const statement = this.SUBRULE(this.statement);
          this.OPTION(this.semicolon);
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

  private readonly semicolon = (): IToken => this.CONSUME(T.Semicolon);

  private readonly statement: Rule<Ast.AstStatement> = this.RULE('statement', () => this.OR(this.statementKinds));

  private readonly statementKinds: IOrAlt<Ast.AstStatement>[] = [
    {
      ALT: () => {
        this.leadingId = this.SUBRULE(this.id);
        return this.OR2(this.afterLeadingId);
      },
    },
    { ALT: () => this.SUBRULE2(this.edgesAndAttributes, { ARGS: [this.SUBRULE(this.subgraph)] }) },
    { ALT: () => this.SUBRULE(this.defaults) },
  ];

  private readonly afterLeadingId: IOrAlt<Ast.AstStatement>[] = [
    { ALT: () => this.assignment(this.leadingId) },
    {
      ALT: () => {
        const nodes = this.SUBRULE(this.restOfNodeList, { ARGS: [this.leadingId] });
        return this.SUBRULE(this.edgesAndAttributes, { ARGS: [nodes] });
      },
    },
  ];

  private assignment(name: Ast.AstId): Ast.AstAttribute {
    this.CONSUME(T.Equals);
    const value = this.SUBRULE2(this.id);
    return { type: 'Attribute', name, value, start: name.start, end: value.end };
  }

  private readonly defaults: Rule<Ast.AstDefaultsStatement> = this.RULE('defaults', (): Ast.AstDefaultsStatement => {
    const keyword = this.OR(this.targets);
    const target = keyword.tokenType === T.Node ? 'node' : keyword.tokenType === T.Edge ? 'edge' : 'graph';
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

  private readonly targets: IOrAlt<IToken>[] = [T.Graph, T.Node, T.Edge].map((type) => ({
    ALT: () => this.CONSUME(type),
  }));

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
      let ends: Ast.AstEdgeEnd[] | undefined;
      let attributeLists: Ast.AstAttributeList[] = [];
      this.MANY(() => {
        this.checkOperator(this.CONSUME(T.EdgeOperator));
        const next = this.OR(this.edgeEnds);
        if (ends) ends.push(next);
        else ends = [first, next];
      });
      this.MANY2(() => {
        const list = this.SUBRULE(this.attributeList);
        if (attributeLists.length > 0) attributeLists.push(list);
        else attributeLists = [list];
      });
      const { start } = first;
      const { end } = this;
      if (ends) return { type: 'EdgeStatement', ends, attributeLists, start, end };
      if (first.type === 'NodeList') return { type: 'NodeStatement', nodes: first.nodes, attributeLists, start, end };
      return { type: 'SubgraphStatement', subgraph: first, attributeLists, start, end };
    },
  );

  private readonly edgeEnds: IOrAlt<Ast.AstEdgeEnd>[] = [
    { ALT: () => this.SUBRULE(this.restOfNodeList, { ARGS: [this.SUBRULE(this.id)] }) },
    { ALT: () => this.SUBRULE(this.subgraph) },
  ];

  private checkOperator(operator: IToken): void {
    const isWrong = this.directed !== null && operator.image === (this.directed ? '--' : '->');
    if (isWrong) this.report.error(wrongOperator(operator, this.directed!));
  }

  private readonly restOfNodeList: Rule<Ast.AstNodeList, [Ast.AstId]> = this.RULE(
    'restOfNodeList',
    (id: Ast.AstId = NO_ID): Ast.AstNodeList => {
      const nodes = [this.nodeRef(id, this.OPTION(this.firstPort))];
      this.MANY(() => {
        this.CONSUME(T.Comma);
        const next = this.SUBRULE(this.id);
        nodes.push(
          this.nodeRef(
            next,
            this.OPTION2(() => this.SUBRULE2(this.port)),
          ),
        );
      });
      return { type: 'NodeList', nodes, start: id.start, end: this.end };
    },
  );

  private readonly firstPort = (): Port => this.SUBRULE(this.port);

  private nodeRef(id: Ast.AstId, suffix: Port | undefined): Ast.AstNodeRef {
    const port = suffix?.port ?? null;
    const compass = suffix?.compass ?? null;
    const node: Ast.AstNodeRef = { type: 'NodeRef', id, port, compass, start: id.start, end: this.end };
    this.listener.node(node);
    return node;
  }

  private readonly port: Rule<Port> = this.RULE('port', () => {
    this.CONSUME(T.Colon);
    return { port: this.SUBRULE(this.id), compass: this.OPTION(this.compass) };
  });

  private readonly compass = (): Ast.AstId => {
    this.CONSUME2(T.Colon);
    return this.SUBRULE2(this.id);
  };

  private readonly subgraph: Rule<Ast.AstSubgraph> = this.RULE('subgraph', () => {
    const first = this.stream.peek();
    const id =
      this.OPTION(() => {
        this.CONSUME(T.Subgraph);
        return this.OPTION2(() => this.SUBRULE(this.id));
      }) ?? null;
    const isSound = this.RECORDING_PHASE || this.stream.peek().tokenType === T.OpenBrace;
    const hasBody = isSound || this.recovery.inSubgraphHeader();
    const keyword = first.tokenType === T.Subgraph;
    const body = this.emptyBody();
    const subgraph: Ast.AstSubgraph = { type: 'Subgraph', keyword, id, body, start: first.startOffset, end: this.end };
    if (++this.depth > this.maxNesting) this.report.exceed('maxNesting', spanOf(first));
    this.listener.openSubgraph(subgraph);
    if (hasBody) this.SUBRULE(this.body, { ARGS: [body] });
    else body.start = body.end = this.end;
    subgraph.end = body.end;
    this.depth--;
    this.listener.closeSubgraph(subgraph);
    return subgraph;
  });

  private readonly attributeList: Rule<Ast.AstAttributeList> = this.RULE('attributeList', () => {
    const start = this.CONSUME(T.OpenBracket).startOffset;
    const list: Ast.AstAttributeList = { type: 'AttributeList', attributes: [], start, end: start };
    let name: Ast.AstId | null = null;
    for (let isOpen = true; isOpen; name = null) {
      try {
        this.MANY(() => {
          name = this.SUBRULE(this.id);
          list.attributes.push(this.assignment(name));
          name = null;
          this.OPTION(this.separator);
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

  private readonly separator = (): IToken => this.OR(this.separators);

  private readonly separators: IOrAlt<IToken>[] = [T.Comma, T.Semicolon].map((type) => ({
    ALT: () => this.CONSUME(type),
  }));

  private readonly id: Rule<Ast.AstId> = this.RULE('id', () => this.OR(this.idKinds));

  private readonly idKinds: IOrAlt<Ast.AstId>[] = [
    { ALT: () => idOf(this.CONSUME(T.Name)) },
    { ALT: () => idOf(this.CONSUME(T.Numeral)) },
    {
      ALT: () => {
        const first = this.SUBRULE(this.string);
        let parts: Ast.AstId[] | undefined;
        this.MANY(() => {
          this.CONSUME(T.Plus);
          (parts ??= [first]).push(this.SUBRULE2(this.string));
        });
        if (!parts) return first;
        const value = parts.map((part) => part.value).join('');
        return { type: 'Id', kind: 'concatenation', value, parts, start: first.start, end: this.end };
      },
    },
  ];

  private readonly string: Rule<Ast.AstId> = this.RULE('string', () => this.OR(this.stringKinds));

  private readonly stringKinds: IOrAlt<Ast.AstId>[] = [
    { ALT: () => idOf(this.CONSUME(T.QuotedString)) },
    { ALT: () => idOf(this.CONSUME(T.HtmlString)) },
  ];
}
