import { testRule } from '../../../support/rules.js';

const r = String.raw;

testRule(
  'lost-backslash',
  [
    [r`"src\lib\data.c" -> out; in -> "src\lib\data.c"`, r`"src\lib\data.c"`, r`"src\\lib\\data.c"`],
    [r`edge [label="digits:\n\d+\.\d\l"]; { a -> b }`, r`\d`, r`"digits:\n\\d+\\.\\d\l"`],
    [r`label="^a\.b$"`, r`\.`, r`"^a\\.b$"`],
    [r`a [xlabel="C:\new\report"]`, r`\n`, r`"C:\\new\\report"`],
    [r`a [label="src\lib\reader.c"]`, r`\l`, r`"src\\lib\\reader.c"`],
    [r`a [label="src\Graph.cs"]`, r`\G`, r`"src\\Graph.cs"`],
    [r`a [label="\\host\share"]`, r`\s`, r`"\\\\host\\share"`],
    [r`a [label="to \T"]`, r`\T`],
    [r`a [label="total:\t5"]`, r`\t`],
    [r`"a\b" [label="<\N>"]`, r`"a\b"`],
  ],
  [
    r`a [label="\N of \G\nleft\lright\r", xlabel="\L"]; a -> b [label="\E: \T to \H"]`,
    r`a [label="C:\\data"]; b [label="main\nfile.c"]; c [label="long_\lname.h"]`,
    r`a [label="\<init\> a\-b \"c\" d\.e"]`,
    r`"src\data" [label=data]; "a\b" [label=<\N>]; "c\d" [shape=point]; "e\f" [style=invis]`,
    r`a [label=<\d>, tooltip="\d"]`,
    r`node [label="\d"]; a [label=x]`,
    r`{ label="\d"; a }`,
  ],
);
