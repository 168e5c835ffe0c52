// The kinds of document that hold DOT. Each one's finder is loaded when a text may have a block for it.
import type { RegionFinder } from './region.js';

export interface Host {
  extensions: string[];
  /** What editors call its languages. */
  languageIds: string[];
  /** A text without this has no block, and is not parsed. */
  sign: RegExp;
  load: () => Promise<RegionFinder>;
}

const DOXYGEN_SIGN = /[\\@]enddot/;
const MARKDOWN_SIGN = /(?:```|~~~|:::)[^\n]{0,200}?\b(?:dot|gv|viz|graphviz|digraph|graph|eval-rst)\b|[\\@]enddot/i;
/** `a.dox.in` is a template of the build, and Sphinx publishes its sources as `a.rst.txt`. */
const EXTENSION = /\.([^./\\]+?)(?:\.in|\.txt)?$/;

export const HOSTS = {
  markdown: {
    extensions: ['md', 'markdown', 'mdown', 'mkd', 'myst', 'qmd', 'rmd'],
    languageIds: ['markdown', 'quarto', 'rmd'],
    sign: MARKDOWN_SIGN,
    load: async () => (await import('./hosts/markdown.js')).findInMarkdown,
  },
  mdx: {
    extensions: ['mdx'],
    languageIds: ['mdx'],
    sign: MARKDOWN_SIGN,
    load: async () => (await import('./hosts/markdown.js')).findInMdx,
  },
  restructuredText: {
    extensions: ['rst', 'rest'],
    languageIds: ['restructuredtext', 'rst'],
    sign: /graph(?:viz)? ?::|::[ \t]+(?:dot|gv|viz|graphviz)\b/i,
    load: async () => (await import('./hosts/restructured-text.js')).findInRestructuredText,
  },
  asciiDoc: {
    extensions: ['adoc', 'asciidoc', 'asc'],
    languageIds: ['asciidoc'],
    sign: /^(?:\[|```).*\b(?:dot|gv|viz|graphviz)\b/im,
    load: async () => (await import('./hosts/asciidoc.js')).findInAsciiDoc,
  },
  org: {
    extensions: ['org'],
    languageIds: ['org'],
    sign: /begin_src[ \t]+(?:dot|gv|viz|graphviz)\b/i,
    load: async () => (await import('./hosts/org.js')).findInOrg,
  },
  doxygenPage: {
    extensions: ['dox', 'doxy', 'doxygen'],
    languageIds: ['doxygen'],
    sign: DOXYGEN_SIGN,
    load: async () => (await import('./hosts/doxygen.js')).findInDoxygenPage,
  },
  doxygenComments: {
    extensions: 'c h cc hh cpp hpp cxx hxx c++ h++ inl ipp tcc tpp cppm ixx cu cuh ino m mm cs java idl php js'.split(
      ' ',
    ),
    languageIds: ['c', 'cpp', 'cuda-cpp', 'objective-c', 'objective-cpp', 'csharp', 'java', 'php', 'javascript'],
    sign: DOXYGEN_SIGN,
    load: async () => (await import('./hosts/doxygen.js')).findInDoxygenComments,
  },
  doxygenInPython: {
    extensions: ['py'],
    languageIds: ['python'],
    sign: DOXYGEN_SIGN,
    load: async () => (await import('./hosts/doxygen.js')).findInPythonComments,
  },
} satisfies Record<string, Host>;

const BY_EXTENSION = new Map<string, Host>(
  Object.values(HOSTS).flatMap((host) => host.extensions.map((extension) => [extension, host])),
);

/** Undefined for a file that is no document. It takes a path or a URI. */
export function hostOfPath(path: string): Host | undefined {
  const [, extension = ''] = EXTENSION.exec(path.toLowerCase()) ?? [];
  return BY_EXTENSION.get(extension);
}

/** The host of a text that is open in an editor. Its name counts before its language, unless that is DOT. */
export function hostInEditor(path: string, languageId: string): Host | undefined {
  if (languageId === 'dot') return undefined;
  const isStoredAsDot = /\.(?:gv|dot)$/i.test(path);
  const byLanguage = Object.values(HOSTS).find(({ languageIds }) => languageIds.includes(languageId));
  return hostOfPath(path) ?? (isStoredAsDot ? undefined : byLanguage);
}
