// Ways to put DOT into each host.
import { readDocument } from '../../src/embedded/host-document.js';
import { hostOfPath } from '../../src/embedded/hosts.js';

export const read = (name: string, text: string) => readDocument(text, hostOfPath(name)!);

export const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('');

export interface Wrapper {
  name: string;
  before: string;
  prefix: string;
  after: string;
  /** The host supplies the first and the last line of the graph. */
  isHeadless?: boolean;
}

export const WRAPPERS: Wrapper[] = [
  { name: 'fence.md', before: '# Café 😀\n\n```dot\n', prefix: '', after: '```\n\nText.\n' },
  { name: 'indented.md', before: '  ~~~ graphviz\n', prefix: '  ', after: '  ~~~\n' },
  { name: 'list-in-quote.md', before: '> 1. Item\n>\n>    ```gv\n', prefix: '>    ', after: '>    ```\n> 2. Next\n' },
  { name: 'quote-in-list.md', before: '- > ```viz\n', prefix: '  > ', after: '  > ```\n' },
  { name: 'tab.md', before: '-\tItem\n\n\t```dot\n', prefix: '\t', after: '\t```\n' },
  { name: 'admonition.md', before: '!!! note\n\n    ```dot\n', prefix: '    ', after: '    ```\n\nText.\n' },
  { name: 'colons.md', before: ':::{graphviz}\n:caption: One\n\n', prefix: '', after: ':::\n' },
  { name: 'nested.md', before: '````{note}\n```{graphviz}\n', prefix: '', after: '```\n````\n' },
  { name: 'headless.md', before: '```{digraph} G\n', prefix: '', after: '```\n', isHeadless: true },
  { name: 'cell.qmd', before: '```{dot}\n', prefix: '', after: '```' },
  {
    name: 'directive.rst',
    before: '.. note::\n\n   .. graphviz::\n      :alt: One\n\n',
    prefix: '      ',
    after: '\n   Text.\n',
  },
  { name: 'tab.rst', before: '.. code-block:: dot\n\n', prefix: '\t', after: '' },
  { name: 'headless.rst', before: '- .. digraph:: G\n\n', prefix: '     ', after: '\nText.\n', isHeadless: true },
  { name: 'block.adoc', before: '[graphviz]\n....\n', prefix: '', after: '....\n' },
  { name: 'source.org', before: '* Head\n#+begin_src dot :file a.svg\n', prefix: '  ', after: '#+end_src\n' },
  { name: 'stars.h', before: '/**\n * \\dot\n', prefix: ' * ', after: ' * \\enddot\n */\nint f();\n' },
  { name: 'slashes.cpp', before: '\t/// @dot "A caption"\n', prefix: '\t///   ', after: '\t/// @enddot\n' },
  { name: 'hashes.py', before: '##\n# @dot\n', prefix: '# ', after: '# @enddot\ndef f(): pass\n' },
  { name: 'docstring.py', before: 'def f():\n    """!\n    @dot\n', prefix: '    ', after: '    @enddot\n    """\n' },
  { name: 'tags.mdx', before: '<Tab>\n    ```dot\n', prefix: '    ', after: '    ```\n</Tab>\n' },
  { name: 'page.dox', before: '/** \\page a A\n\\dot\n', prefix: '', after: '\\enddot\n*/\n' },
];

/** `dot` ends in a line feed. For a headless host its first line is `digraph G {`, and its last `}`. */
export function wrap({ before, prefix, after, isHeadless }: Wrapper, dot: string, newline = '\n') {
  const all = dot.split('\n').slice(0, -1);
  const body = (isHeadless ? all.slice(1, -1) : all).map((line) => (line === '' ? prefix.trimEnd() : prefix + line));
  return (before + lines(...body) + after).replaceAll('\n', newline);
}
