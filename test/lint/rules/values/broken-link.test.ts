import { testRule } from '../../../support/rules.js';

const r = String.raw;

testRule(
  'broken-link',
  [
    [
      r`a [href="https://www\.example\.org/\N\_b"]`,
      r`"https://www\.example\.org/\N\_b"`,
      r`"https://www.example.org/\N_b"`,
    ],
    [r`a [URL="C:\docs\Node.html"]`, r`"C:\docs\Node.html"`, '"file:///C:/docs/Node.html"'],
    [r`a [URL="\\host\share"]`, r`"\\host\share"`, '"file://host/share"'],
    [r`a -> b [edgeURL="docs\\a.html"]`, r`"docs\\a.html"`, '"docs/a.html"'],
    [r`a [label=<<table><tr><td href="a\.html">x</td></tr></table>>]`, r`a\.html`, 'a.html'],
    [r`a [URL="\"a.html\""]`, r`"\"a.html\""`, '"a.html"'],
  ],
  [
    r`a [URL="\G/\N.html"]; a -> b [URL="\T-\H"]`,
    r`a [URL="\ref Parser"]`,
    r`a [URL="javascript:alert('a\nb')"]`,
    r`a [URL="a\.b", style=invis]`,
    r`edge [URL="a\.b"]; a`,
  ],
);
