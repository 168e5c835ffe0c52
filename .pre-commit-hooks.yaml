- id: agdot-fmt
  name: agdot fmt
  description: Format Graphviz DOT files, keeping every comment.
  entry: agdot-hook fmt --write
  language: node
  files: (?i)\.(dot|gv)$

- id: agdot-lint
  name: agdot lint
  description: Find what Graphviz would refuse, ignore or misread in DOT files.
  entry: agdot-hook lint
  language: node
  files: (?i)\.(dot|gv)$

- id: agdot-fmt-documents
  name: agdot fmt in documents
  description: Format the DOT in Markdown, reStructuredText, AsciiDoc, Org and Doxygen comments.
  entry: agdot-hook fmt --write --documents
  language: node
  types: [text]
  files: (?i)\.(md|markdown|mdown|mkd|myst|qmd|rmd|mdx|rst|rest|adoc|asciidoc|asc|org|dox|doxy|doxygen|c|h|cc|hh|cpp|hpp|cxx|hxx|c\+\+|h\+\+|inl|ipp|tcc|tpp|cppm|ixx|cu|cuh|ino|m|mm|cs|java|idl|php|js|py)(\.in|\.txt)?$

- id: agdot-lint-documents
  name: agdot lint in documents
  description: Lint the DOT in Markdown, reStructuredText, AsciiDoc, Org and Doxygen comments.
  entry: agdot-hook lint --documents
  language: node
  types: [text]
  files: (?i)\.(md|markdown|mdown|mkd|myst|qmd|rmd|mdx|rst|rest|adoc|asciidoc|asc|org|dox|doxy|doxygen|c|h|cc|hh|cpp|hpp|cxx|hxx|c\+\+|h\+\+|inl|ipp|tcc|tpp|cppm|ixx|cu|cuh|ino|m|mm|cs|java|idl|php|js|py)(\.in|\.txt)?$
