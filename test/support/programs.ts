import fc from 'fast-check';

/** PROPERTY_RUNS and PROPERTY_SEED make a longer or another search. */
export const seeded = (runs: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20261219),
  numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
});

type Tokens = string[];

const one = (...texts: string[]) => fc.constantFrom(...texts).map((text): Tokens => [text]);
const sequence = (...parts: (fc.Arbitrary<Tokens> | string)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? one(part) : part))).map((lists) => lists.flat());
const maybe = (part: fc.Arbitrary<Tokens>, rarity = 2) =>
  fc.oneof({ weight: rarity - 1, arbitrary: fc.constant<Tokens>([]) }, { weight: 1, arbitrary: part });
const many = (part: fc.Arbitrary<Tokens>, maxLength: number, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((lists) => lists.flat());

// Few names, so that statements often meet the same node, subgraph, key or attribute.
const oddId = fc.oneof(
  one(
    '""',
    '"a b"',
    '"node"',
    '-1.5',
    '"q\\"r"',
    '"x\\\\"',
    '"l\\\nm"',
    '"two\nlines"',
    '<a>',
    '<<b>x</b>>',
    'é',
    '"/*"',
  ),
  sequence(one('"a"', '<\\>'), '+', one('"b"', '""')),
);
const idFrom = (...common: string[]) =>
  fc.oneof({ weight: 6, arbitrary: one(...common) }, { weight: 1, arbitrary: oddId });
const nodeId = idFrom('a', 'b', 'c', 'd', 'e', 'f', 'g', '"a"');
const attribute = sequence(one('label', 'color', 'w', '"w"', 'key', 'tailport'), '=', idFrom('x', 'y', '""'));
const list = sequence('[', many(sequence(attribute, maybe(one(',', ';'))), 3), ']');
const port = sequence(':', idFrom('p', 'n'), maybe(sequence(':', one('s', 'e'))));
const nodeRef = sequence(nodeId, maybe(port, 8));
const nodeList = sequence(nodeRef, maybe(many(sequence(',', nodeRef), 2), 6));

function body(operator: string, depth: number): fc.Arbitrary<Tokens> {
  const header = fc.oneof(maybe(one('subgraph')), sequence('subgraph', idFrom('s', 't', 'cluster_u')));
  const subgraph = depth > 0 ? sequence(header, body(operator, depth - 1)) : null;
  const end = subgraph ? fc.oneof({ weight: 5, arbitrary: nodeList }, { weight: 1, arbitrary: subgraph }) : nodeList;
  const statement = fc.oneof(
    { weight: 4, arbitrary: sequence(end, many(sequence(operator, end), 2, 1), maybe(many(list, 2))) },
    { weight: 2, arbitrary: sequence(nodeList, maybe(list)) },
    { weight: 2, arbitrary: sequence(one('node', 'edge', 'graph', 'NODE'), many(list, 2, 1)) },
    { weight: 1, arbitrary: attribute },
    ...(subgraph ? [{ weight: 4, arbitrary: sequence(subgraph, maybe(list, 10)) }] : []),
  );
  return sequence('{', many(sequence(statement, maybe(one(';'))), 2 + depth * 2), '}');
}

const graph = (keyword: string, operator: string) =>
  sequence(maybe(one('strict'), 3), keyword, maybe(idFrom('G')), body(operator, 3));

/** The tokens of a valid DOT graph. */
export const programTokens = fc.oneof(graph('digraph', '->'), graph('graph', '--'));

const PLACEHOLDERS: Record<string, string> = { f: '{{f}}', g: '{{ g  h }}' };

/** The same, with template placeholders for some of the nodes. */
export const templateTokens = programTokens.map((tokens) =>
  tokens.map((token, i) => {
    const isInNodeList = tokens[i - 1] === ',' || tokens[i + 1] === ',' || tokens[i + 1] === ':';
    return isInNodeList ? token : (PLACEHOLDERS[token] ?? token);
  }),
);

export const programs = programTokens.map((tokens) => tokens.join(' '));
