// Pairs of programs that differ by one or two small edits, many of which leave the graph as it is.
import fc from 'fast-check';

interface Block {
  header: string;
  body: Statement[];
}
type Statement = string | Block;

const settings = (...groups: string[]) => fc.constantFrom(...groups.flatMap((group) => group.split(' ')));
const graphSetting = settings(
  'rank=same rank=same rank=min rank=sink rank="" ordering=out ordering=in cluster=true cluster=false',
  'label=x label="" color=red color="" style=filled bgcolor=pink bgcolor="" fontsize=30 fontname="" margin=20',
  'rankdir=LR newrank=true clusterrank=none compound=true labelloc=b labeljust=l penwidth=3 peripheries=0',
  'nodesep=1 ranksep=1 tooltip=t URL=u id=i class=c fontcolor=blue pencolor=green fillcolor=tan',
  'splines="" ranksep="" ordering="" newrank="" rank=same rank=max label=y style=filled',
);
const nodeSetting = settings('label=x label="" label="\\N" shape=box shape="" color=red color="" group=g ordering=out');
const edgeSetting = settings(
  'label=x label="" color=red color="" weight=5 minlen=2 dir=back tailport=e key=k',
  'headlabel=h labelangle=9',
);
const name = settings('a b c d');
const header = fc.constantFrom('', '', 'subgraph s', 'subgraph t', 'subgraph cluster_a', 'subgraph cluster_b');

const simple = fc.oneof(
  { weight: 4, arbitrary: graphSetting },
  { weight: 4, arbitrary: fc.tuple(name, name).map(([tail, head]) => `${tail} -> ${head}`) },
  name,
  fc.tuple(fc.oneof(name, fc.constant('node')), nodeSetting).map(([target, setting]) => `${target} [${setting}]`),
  fc.tuple(settings('edge a->b b->c'), edgeSetting).map(([target, setting]) => `${target} [${setting}]`),
);

function bodies(depth: number): fc.Arbitrary<Statement[]> {
  if (depth === 0) return fc.array(simple, { minLength: 1, maxLength: 4 });
  const block = fc.record({ header, body: bodies(depth - 1) });
  const statement = fc.oneof({ weight: 3, arbitrary: simple }, { weight: 2, arbitrary: block });
  return fc.array(statement, { minLength: 2, maxLength: 4 });
}

const edit = fc.record({
  kind: settings('wrap wrap move move move insert'),
  block: fc.nat(),
  from: fc.nat(),
  to: fc.nat(),
});

function bodiesIn(body: Statement[]): Statement[][] {
  return [body, ...body.flatMap((statement) => (typeof statement === 'string' ? [] : bodiesIn(statement.body)))];
}

function textOf(body: Statement[]): string {
  return body.map((each) => (typeof each === 'string' ? each : `${each.header} { ${textOf(each.body)} }`)).join('; ');
}

export const respellings = fc
  .tuple(fc.boolean(), bodies(3), fc.array(edit, { minLength: 1, maxLength: 2 }), simple)
  .map(([declaresNodes, original, edits, extra]): [string, string] => {
    const edited = JSON.parse(JSON.stringify(original)) as Statement[];
    for (const { kind, block, from, to } of edits) {
      const all = bodiesIn(edited);
      const body = all[block % all.length]!;
      const start = from % body.length;
      const end = to % body.length;
      if (kind === 'wrap') body.splice(start, 0, { header: '', body: body.splice(start, end + 1) });
      else if (kind === 'move') body.splice(end, 0, ...body.splice(start, 1));
      else body.splice(start, 0, extra);
    }
    // With the nodes in place, fewer edits are mere changes of order.
    const nodes = declaresNodes ? 'a b c d ' : '';
    return [`digraph g { ${nodes}${textOf(original)} }`, `digraph g { ${nodes}${textOf(edited)} }`];
  });
