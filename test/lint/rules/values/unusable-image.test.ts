import { testRule } from '../../../support/rules.js';

testRule(
  'unusable-image',
  [
    ['a [image="https://example.org/a.png"]; b [image="https://example.org/b.png"]', '"https://example.org/a.png"'],
    ['a [image="data:image/png;base64,AAAA"]', '"data:image/png;base64,AAAA"'],
    ['a [image="file:///srv/my%20a.png"]', '"file:///srv/my%20a.png"', '"/srv/my a.png"'],
    [`a [image="'a.png'"]`, `"'a.png'"`, '"a.png"'],
    ['a [image="$HOME/a.png"]', '"$HOME/a.png"'],
    ['a [label=<<table><tr><td><img src="~/a.png"/></td></tr></table>>]', '~/a.png'],
    ['imagepath="/srv:~/icons"; a [image="a.png"]', '~/icons'],
    ['a [label="", style=invis, image="a.png"]', 'style=invis', 'peripheries=0'],
    ['node [style=invis]; a [image="a.png"]; b [image="b.png"]', 'style=invis'],
  ],
  [
    'a [image="C:/icons/a.png"]; b [image="~old.png"]',
    'imagepath="~/icons"; a',
    'node [image="a.png"]; a; spacer [style=invis]',
    'a [image=""]',
  ],
);
