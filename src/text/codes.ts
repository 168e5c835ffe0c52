/** What reading or writing a file can report. */
export type InputCode =
  | 'ambiguous-number'
  | 'attribute-macro'
  | 'binary-file'
  | 'cycle'
  | 'ignored-text'
  | 'invalid-config'
  | 'invalid-encoding'
  | 'invalid-format'
  | 'invalid-selection'
  | 'invisible-character'
  | 'keyword-as-name'
  | 'limit-exceeded'
  | 'lossy-conversion'
  | 'merge-conflict'
  | 'missing-value'
  | 'single-quotes'
  | 'unclosed-brace'
  | 'unclosed-bracket'
  | 'unclosed-comment'
  | 'unclosed-html'
  | 'unclosed-string'
  | 'unexpected-token'
  | 'unknown-charset'
  | 'unportable-output'
  | 'unquoted-name'
  | 'unwritable'
  | 'wrong-direction'
  | 'wrong-edge-operator';

/** The linter's rules. */
export type RuleCode =
  | 'ambiguous-number'
  | 'duplicate-attribute'
  | 'ineffective-attribute'
  | 'invalid-html-label'
  | 'invalid-record-label'
  | 'invalid-value'
  | 'merged-edge'
  | 'misplaced-attribute'
  | 'missing-cluster'
  | 'node-in-two-clusters'
  | 'round-trip'
  | 'similar-names'
  | 'unformatted'
  | 'unknown-attribute'
  | 'unknown-port'
  | 'unused-default';

/** Names the kind of a {@link Diagnostic}. */
export type DiagnosticCode = InputCode | RuleCode;
