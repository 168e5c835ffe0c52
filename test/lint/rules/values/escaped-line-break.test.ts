import { testRule } from '../../../support/rules.js';

const r = String.raw;
const labelled = (text: string) => `a [label="${text}"]`;

testRule(
  'escaped-line-break',
  [
    [labelled(r`job 7\\nstate=done`), r`\\n`, r`"job 7\nstate=done"`],
    [labelled(r`one\\ltwo\\l`), r`\\l`, r`"one\ltwo\l"`],
    [labelled(r`first line\\r\\nanother line`), r`\\n`, r`"first line\nanother line"`],
    [labelled(r`one \\n two`), r`\\n`],
    [r`"main\\nfile.c" -> b`, r`"main\\nfile.c"`, r`"main\nfile.c"`],
    [r`a [label=<<b>Title</b>\nmore\l>]`, r`\n`, '<<b>Title</b><br/>more<br align="left"/>>'],
  ],
  [
    ...[r`C:\\new\\node`, r`see C:\\ntfs`, r`src\\lib`, r`docs\\notes.txt`, r`my app\\node_modules`].map(labelled),
    ...[r`src\\lib\\data.c`, r`DOMAIN\\nancy`, r`\\\\nas\\logs`, r`%APPDATA%\\npm`].map(labelled),
    ...[r`printf(\"x\\n\")`, r`c == '\\n'`, r`\\n`, r`a, \\n, b`, r`[^\\n]*`, r`x \\leq y`, r`$a\\ll b$`].map(labelled),
    labelled(r`ends in \\n\nsecond line`),
    r`a [label="x\\ny z", style=invis]`,
    r`a [label=<x\n<br/>y>]`,
  ],
);
