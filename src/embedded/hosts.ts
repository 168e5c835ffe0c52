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

export const HOSTS = {
  markdown: {
    extensions: ['md', 'markdown', 'mdown', 'mkd', 'mdx', 'myst', 'qmd', 'rmd'],
    languageIds: ['markdown', 'mdx', 'quarto', 'rmd'],
    sign: /(?:```|~~~|:::)[^\n]{0,200}?\b(?:dot|gv|viz|graphviz|digraph|graph|eval-rst)\b|[\\@]enddot/i,
    load: async () => (await import('./hosts/markdown.js')).findInMarkdown,
  },
  restructuredText: {
    extensions: ['rst', 'rest'],
    languageIds: ['restructuredtext', 'rst'],
    sign: /graph(?:viz)? ?::|::[ \t]+(?:dot|gv|viz|graphviz)\b/i,
    load: async () => (await import('./hosts/restructured-text.js')).findInRestructuredText,
  },
  asciiDoc: {
    extensions: ['adoc', 'asciidoc'],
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
    extensions: 'c h cc hh cpp hpp cxx hxx c++ h++ inl ipp tcc tpp cppm ixx cu cuh ino m mm cs java idl php'.split(' '),
    languageIds: ['c', 'cpp', 'cuda-cpp', 'objective-c', 'objective-cpp', 'csharp', 'java', 'php'],
    sign: DOXYGEN_SIGN,
    load: async () => (await import('./hosts/doxygen.js')).findInDoxygenComments,
  },
} satisfies Record<string, Host>;

const BY_EXTENSION = new Map<string, Host>(
  Object.values(HOSTS).flatMap((host) => host.extensions.map((extension) => [extension, host])),
);

/** Undefined for a file that is no document. It takes a path or a URI. */
export function hostOfPath(path: string): Host | undefined {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : BY_EXTENSION.get(path.slice(dot + 1).toLowerCase());
}

/** The host of a text that is open in an editor. Its name counts before its language, unless that is DOT. */
export function hostInEditor(path: string, languageId: string): Host | undefined {
  if (languageId === 'dot') return undefined;
  const isStoredAsDot = /\.(?:gv|dot)$/i.test(path);
  const byLanguage = Object.values(HOSTS).find(({ languageIds }) => languageIds.includes(languageId));
  return hostOfPath(path) ?? (isStoredAsDot ? undefined : byLanguage);
}
