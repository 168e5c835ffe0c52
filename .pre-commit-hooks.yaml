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
