// Following the first fix gives what was meant.
import { describe, expect, test } from 'vitest';
import { format, lint } from '../../src/index.js';
import { applyEdits } from '../../src/source/text-edits.js';

const r = String.raw;
const inGraph = (body: string) => `digraph {\n${body}\n}\n`;

function testAdvice(kind: string, cases: [typed: string, meant: string][], wrap = (text: string) => text) {
  test.each(cases)(`${kind}: %s becomes %s`, (typed, meant) => {
    const text = inGraph(wrap(typed));
    const edits = lint(text).find(({ fix }) => fix)?.fix?.edits ?? [];
    expect(applyEdits(text, edits)).toBe(inGraph(wrap(meant)));
  });
}

testAdvice('an attribute', [
  ['a [label="p", my-ref="q"]', 'a [label="p", "my-ref"="q"]'],
  ['a [label="p" xlink:href="q"]', 'a [label="p" "xlink:href"="q"]'],
  ['a [shape=box, x.y="1", x.z=2]', 'a [shape=box, "x.y"="1", x.z=2]'],
  ['a [color=#ff0000]\nb', 'a [color="#ff0000"]\nb'],
  ['a [color=#ff0000];\nb [color=#00ff00];', 'a [color="#ff0000"];\nb [color=#00ff00];'],
  ['{ rank=same; a.b c }', '{ rank=same; "a.b" c }'],
  ['{ rank=same; c my-app d }', '{ rank=same; c "my-app" d }'],
  [r`a [color="\"\"red\"\""]`, 'a [color=red]'],
  ['{ rank=same; a; c a.b }', '{ rank=same; a; c "a.b" }'],
  ['{ rank=same; St. Louis; b }', '{ rank=same; "St. Louis"; b }'],
  ['a [label="p", 2nd="q"]', 'a [label="p", "2nd"="q"]'],
  ['a [label="p", my ref="q"]', 'a [label="p", "my ref"="q"]'],
  ['a [label="p", @id="q"]', 'a [label="p", "@id"="q"]'],
  ['a [label="p", my/ref="q"]', 'a [label="p", "my/ref"="q"]'],
  ['node [fillcolor=red]; a [style=bold]', 'node [fillcolor=red]; a [style="bold,filled"]'],
  ['a [by=me, llm=gpt-5.4, prompt="Do it."]', 'a [by=me, llm="gpt-5.4", prompt="Do it."]'],
  ['a [label=f(x=1, y=2)]', 'a [label="f(x=1, y=2)"]'],
  ['label=T; labelfontsize=24; a -> b', 'label=T; fontsize=24; a -> b'],
  ['a [font size=9]', 'a [fontsize=9]'],
  ['a [penwidth=1color=red]', 'a [penwidth=1 color=red]'],
  ['nodesep=.5ranksep=2', 'nodesep=.5 ranksep=2'],
  ['a [shape=boxcolor=red]', 'a [shape=box color=red]'],
  ['a [shape=circle,fixedsize,height=1]', 'a [shape=circle,fixedsize=true,height=1]'],
  ['a [shape=box, dashed]', 'a [shape=box, style=dashed]'],
  ['a [red]', 'a [color=red]'],
  ['a [label=big,red]', 'a [label="big,red"]'],
  ['a ["some text"]', 'a [label="some text"]'],
  ['rankdir: LR;', 'rankdir= LR;'],
  ['a -> b [label=<=]', 'a -> b [label="<="]'],
  ['a -> b [label=<3]; c -> d', 'a -> b [label="<3"]; c -> d'],
]);

testAdvice("another language's text", [
  ['a -> b\n-- two words\nc', 'a -> b\n// two words\nc'],
  ['% two words\nc', '// two words\nc'],
  ['a -&gt; b', 'a -> b'],
  ['a [label=&quot;x y&quot;]', 'a [label="x y"]'],
]);

testAdvice(
  'a stray bracket in a record',
  [
    ['<{a|b}', '{a|b}'],
    ['{a|b}<', '{a|b}'],
    ['{a|<{b|c}}', '{a|{b|c}}'],
    ['{a|b<}', '{a|b}'],
    ['{a|<b|c}', '{a|b|c}'],
  ],
  (label) => `a [shape=record, label="${label}"]`,
);

test.each([
  ['a [shape=box, label="<p>x|y"]; a:p -> b', 'remove shape=box'],
  ['a [label="<p>x|y"]; a:p -> b', 'add shape=record'],
  ['a [fontsize=10color=red]', "put a space before 'color'"],
])('the help for %j says %j', (body, help) => expect(lint(inGraph(body))[0].help).toContain(help));

testAdvice(
  'a subgraph that is named again',
  [
    ['b -> subgraph s;\nc', 'b -> subgraph s {};\nc'],
    ['subgraph s -> b', 'subgraph s {} -> b'],
  ],
  (body) => `subgraph s { a }\n${body}`,
);

testAdvice('a colon', [
  ['http:"//h.invalid":81/ -> b', '"http://h.invalid:81/" -> b'],
  ['b -> https:"//h.invalid/x"', 'b -> "https://h.invalid/x"'],
  ['http://h.invalid/x -> b\nz', '"http://h.invalid/x" -> b\nz'],
  ['a -> http://h.invalid/x\nn -> b', 'a -> "http://h.invalid/x"\nn -> b'],
  ['"std:":map -> b', '"std::map" -> b'],
  ['std:"":map -> b', '"std::map" -> b'],
  ['"k:v"; k:v -> b', '"k:v"; "k:v" -> b'],
  [
    'a [shape=record, label="<r:2>x"]; a:r:2 -> b; b -> a:"r:2":n',
    'a [shape=record, label="<r_2>x"]; a:r_2 -> b; b -> a:r_2:n',
  ],
  [
    'a [shape=record, label="<r:2>x"]; a -> b [tailport="r:2"]',
    'a [shape=record, label="<r_2>x"]; a -> b [tailport=r_2]',
  ],
]);

testAdvice(
  "a program's value",
  [
    ['pos="(1.5, -2)"', 'pos="1.5,-2"'],
    ['pos=(1.5, 2)', 'pos="1.5,2"'],
    ['pos="[1 2]!"', 'pos="1,2!"'],
    ['pos="Point { x: 1.0, y: 2.0 }"', 'pos="1.0,2.0"'],
    ['pos="array([1., 2.], dtype=float32)"', 'pos="1.,2."'],
    ['width="np.float64(1.5)"', 'width=1.5'],
    ['width=undefined', 'width=""'],
    [r`color="\"#3366aa\""`, 'color="#3366aa"'],
    ['color="(1.0, 0.5, 0.0)"', 'color="#ff8000"'],
    ['color="rgba(255, 0, 0, 0.5)"', 'color="#ff000080"'],
    ['color="0xff0000"', 'color="#ff0000"'],
    ['color="hsl(1, 2, 3)"', 'color="hsl(1, 2, 3)"'],
    ['color="(300, 0, 0)"', 'color="(300, 0, 0)"'],
    [`color="<Color.RED: 'red'>"`, 'color=red'],
    ['shape="Shape::Box"', 'shape=box'],
    [`shape="b'box'"`, 'shape=box'],
    [`style="['bold', 'dashed']"`, 'style="bold,dashed"'],
    ['style=["bold", "dashed"]', 'style="bold,dashed"'],
    [r`fontname="\"Arial\""`, 'fontname=Arial'],
    ['label=Some("x")', 'label="x"'],
    [`label=['x', 'y']`, r`label="x\ny"`],
    [r`label="\"<b>x</b>\""`, 'label=<<b>x</b>>'],
  ],
  (attribute) => `a [${attribute}]`,
);

testAdvice(
  'a record',
  [
    ['{a|{<p>b}', '{a|{<p>b}}'],
    ['{{a|b', '{{a|b}}'],
    ['a|b}|c', '{a|b}|c'],
    ['a|b}', '{a|b}'],
    ['a}b', r`a\}b`],
    ['{a|b}{c|d}', '{a|b}|{c|d}'],
    ['name{a|b}', 'name|{a|b}'],
    ['if (x) { y }', r`if (x) \{ y \}`],
    [r`{main|if (x) {\l}`, r`{main|if (x) \{\l}`],
    ['<<p> x', '<p> x'],
    ['<p>x<|y', '<p>x|y'],
    ['<p>< x', '<p> x'],
    ['<p>> x', '<p> x'],
    ['<my<id>id', '<id>id'],
    ['<p x|y', '<p> x|y'],
    ['<p< x', '<p> x'],
    ['<p> x|q> y', '<p> x|<q> y'],
    ['x > y', r`x \> y`],
    ['<5 items', r`\<5 items`],
    ['<p> <', r`<p> \<`],
    ['<<interface>>', r`\<\<interface\>\>`],
    [r`\"{a|b}\"`, '{a|b}'],
  ],
  (label) => `a [shape=record, label="${label}"]`,
);

testAdvice(
  'a record with an edge to the port',
  [
    ['<my<id>x', '<my_id>x'],
    ['my_id> x', '<my_id> x'],
  ],
  (label) => `a [shape=record, label="${label}"]; a:my_id -> b`,
);

testAdvice('HTML', [
  ['a [label=<List<T>>]', 'a [label=<List&lt;T&gt;>]'],
  ['a [label=<<font color=red>x</font>>]', 'a [label=<<font color="red">x</font>>]'],
  ['a [label=<<font color=”red”>x</font>>]', 'a [label=<<font color="red">x</font>>]'],
]);

test.each(['rankdir: LR', 'http://h.invalid/x\nz', 'a [penwidth=1color=red]', '{ rank="same""a" }'])(
  'formatting %j keeps its findings',
  (body) => {
    const messages = (text: string) => lint(text).map(({ message }) => message);
    expect(messages(format(inGraph(body)))).toEqual(messages(inGraph(body)));
  },
);

describe('is quiet', () => {
  test.each([
    '{ rank="same""a" "b" }',
    '{ rank="same""a""b" }',
    'label="T""a" -> "b"',
    'a ["label"="x""color"="red"]',
    '"a"->"b""c"->"d"',
    '"a"; "b"; "c"; { "a""b""c" }',
    'a -> b [style=invisible, arrowhead=none]',
    'nodesep=0.01; a; b',
    '"a:n"; a:n -> b',
  ])('on %s', (body) => expect(lint(inGraph(body))).toEqual([]));
});

test.each(['rankdir: LR', 'a -> http://h.invalid/x\nn', 'http:"//h.invalid" [color=red]'])(
  'Graphviz says nothing of %j, so it is a warning at any level',
  (body) =>
    expect(lint(inGraph(body), { rules: { 'unknown-port': 'error' } })).toMatchObject([{ severity: 'warning' }]),
);
