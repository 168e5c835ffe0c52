import * as ag from '../../src/index.js';
import { programTokens } from '../support/programs.js';

type Syntax = Parameters<typeof ag.visit>[0];

/** Outer statements come before those within them. */
function statementsIn(syntax: Syntax) {
  const statements: Syntax[] = [];
  ag.visit(syntax, (node, parent) => {
    if (parent?.type === 'Body') statements.push(node);
  });
  return statements;
}

/** Gives each simple statement that has a line of its own a numbered comment after it, and another or a directive above. */
function annotated(text: string) {
  const lines = new Map<number, string>();
  for (const [i, statement] of statementsIn(ag.parse(text).ast).entries()) {
    const start = text.lastIndexOf('\n', statement.start) + 1;
    const line = text.slice(start, text.indexOf('\n', start));
    const isAlone = line.trim() === `${text.slice(statement.start, statement.end)};`;
    const above = [`above ${i}`, `agdot-disable-next-line -- ${i}`, `agdot-ignore ${i}`][i % 3];
    if (isAlone && !line.includes('{')) lines.set(start, `// ${above}\n${line} // after ${i}`);
  }
  return text.replace(/^.*$/gm, (line, start) => lines.get(start) ?? line);
}

export const annotatedPrograms = programTokens
  .filter((tokens) => tokens.length > 50)
  .map((tokens) => annotated(ag.format(tokens.join(' '))));

/**
 * For each comment, the kind of its statement, the nodes that it names and the edges between those.
 * @param graph What the text reads as. The nodes and edges in the result are its own.
 */
export function ownersOfComments(text: string, graph: ag.Agraph) {
  const { ast } = ag.parse(text);
  const statements = statementsIn(ast);
  // An anonymous node has a generated name in the text.
  const nodeNamed = ({ kind, value }: ag.AstId) =>
    graph.node(kind === 'html' ? ag.html(value) : value) ?? [...graph.nodes()].find(({ name }) => name === value)!;
  return ast.comments.map((comment) => {
    const statement = comment.text.includes('after')
      ? statements.find(({ end }) => /^;? $/.test(text.slice(end, comment.start)))
      : statements.find(({ start }) => start >= comment.end && /^\s*$/.test(text.slice(comment.end, start)));
    const nodes: ag.Agnode[] = [];
    if (statement) {
      ag.visit(statement, (syntax) => {
        if (syntax.type === 'NodeRef') nodes.push(nodeNamed(syntax.id));
      });
    }
    const edges = [...graph.edges()].filter(({ tail, head }) => nodes.includes(tail) && nodes.includes(head));
    // What is left of an edge may be a node, or stand in a subgraph.
    return { comment: comment.text, type: nodes.length > 0 ? 'about nodes' : statement?.type, nodes, edges };
  });
}
