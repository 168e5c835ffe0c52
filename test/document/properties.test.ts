import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ag from '../../src/index.js';
import { seeded } from '../support/programs.js';
import { annotatedPrograms, ownersOfComments } from './comment-owners.js';
import { contentIn } from './content.js';
import {
  applyChange,
  CHANGES,
  changes,
  choices,
  commentedPrograms,
  mayMoveEdge,
  mayRemove,
  OTHER_CALLS,
} from './random-changes.js';

const ORDERS = ['exact', 'natural'] as const;
type Order = (typeof ORDERS)[number];

const commentsOf = (text: string) => ag.parse(text).ast.comments.map((comment) => comment.text.trim());

/** The comments on lines of their own above a statement. No change may lose them. */
function commentsAbove(text: string) {
  const { ast } = ag.parse(text);
  const starts = new Set<number>();
  ag.visit(ast, (node, parent) => {
    if (parent?.type === 'Body') starts.add(node.start);
  });
  const isAbove = ({ start, end }: ag.Span) =>
    /\n[ \t]*$/.test(text.slice(0, start)) && starts.has(end + text.slice(end).search(/\S/));
  return ast.comments.filter(isAbove).map((comment) => comment.text.trim());
}

function isWritable(g: ag.Agraph) {
  try {
    ag.writeDot(g);
    return true;
  } catch {
    return false;
  }
}

const files = fc.array(commentedPrograms, { minLength: 1, maxLength: 2 }).map((graphs) => graphs.join('\n'));
const rounds = fc.array(fc.array(changes, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 });

test.each(ORDERS)('without a change, the bytes stay the same (%s order)', (order) => {
  const property = fc.property(files, (source) => {
    const bytes = new TextEncoder().encode(source);
    expect(ag.editDot(bytes, { order }).toBytes()).toEqual(bytes);
  });
  fc.assert(property, seeded(15));
});

test.each(ORDERS)(
  'after each round of changes, the text reads as the graphs and has its comments (%s order)',
  (order) => {
    const contentOf = contentIn[order];
    const property = fc.property(files, rounds, fc.boolean(), (original, allRounds, reopens) => {
      const open = (text: string) => ag.editDot(text, { order, onWarning: () => {} });
      let source = original;
      let document = open(source);
      let mayLoseComments = false;
      for (const round of allRounds) {
        for (const [kind, numbers] of round) {
          applyChange(document.graphs[numbers[0] % document.graphs.length], kind, numbers);
          mayLoseComments ||= mayRemove(kind);
        }
        if (!document.graphs.every(isWritable)) return;
        const text = document.toString();
        expect(ag.readDot(text).map(contentOf)).toEqual(document.graphs.map(contentOf));

        const splice = (rest: string, edit: ag.TextEdit) =>
          rest.slice(0, edit.start) + edit.text + rest.slice(edit.end);
        expect(document.edits().reduceRight(splice, source)).toBe(text);

        const comments = commentsOf(text).sort();
        expect(commentsOf(source)).toEqual(expect.arrayContaining(comments));
        expect(comments).toEqual(expect.arrayContaining(commentsAbove(source)));
        if (!mayLoseComments) expect(comments).toEqual(commentsOf(source).sort());

        if (!reopens) continue;
        source = text;
        document = open(source);
        mayLoseComments = false;
      }
    });
    fc.assert(property, seeded(60));
  },
);

test('the random changes use every call that changes a graph', () => {
  const edge = ag.createGraph().addEdge('a', 'b');
  const methods = [edge, edge.tail, edge.root].flatMap((object) => {
    const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)));
    return members.filter(([, { value }]) => typeof value === 'function').map(([name]) => name);
  });
  const functions = Object.keys(ag).filter((name) => /^(?:ag|graphviz_)/.test(name));
  const used = Object.keys(CHANGES).map((kind) => kind.split(' ')[0]);
  expect(new Set([...used, ...OTHER_CALLS])).toEqual(new Set([...functions, ...methods]));
});

/** Makes some changes, and checks the graph and each comment's statement in the result. */
function checkOwners(source: string, round: [string, number[]][], order: Order) {
  const contentOf = contentIn[order];
  const warnings: string[] = [];
  const document = ag.editDot(source, { order, onWarning: ({ code }) => warnings.push(code) });
  const [graph] = document.graphs;
  const before = new Map(ownersOfComments(source, graph).map((owner) => [owner.comment, owner]));
  for (const [kind, numbers] of round) applyChange(graph, kind, numbers);
  if (!isWritable(graph)) return;
  const text = document.toString();
  expect(ag.readDot(text).map(contentOf)).toEqual([contentOf(graph)]);
  if (warnings.includes('rewritten-text')) return;

  for (const { comment, type, nodes } of ownersOfComments(text, graph)) {
    // An ordinary comment above a statement stays when the statement goes, and as a heading when it moves.
    const mayLeave = (kind: string) => mayRemove(kind) || (order === 'natural' && mayMoveEdge(kind));
    if (comment.includes('above') && round.some(([kind]) => mayLeave(kind))) continue;
    const original = before.get(comment)!;
    const ownNodes = [...original.nodes, ...original.edges.flatMap(({ tail, head }) => [tail, head])];
    const strangers = nodes.filter((node) => !ownNodes.includes(node)).map(String);
    expect({ type, strangers }, `${comment} after ${round.join(' ')} in\n${text}`).toEqual({
      type: original.type,
      strangers: [],
    });
  }
}

test.each(ORDERS)('after any call, alone or with another, each comment is with its statement (%s order)', (order) => {
  const property = fc.property(
    annotatedPrograms,
    choices,
    fc.array(changes, { maxLength: 1 }),
    (source, numbers, more) => {
      for (const kind of Object.keys(CHANGES)) checkOwners(source, [[kind, numbers], ...more], order);
    },
  );
  fc.assert(property, { ...seeded(12), endOnFailure: true });
});
