import type * as Ast from '../syntax/ast.js';
import { valueOfId } from '../syntax/quoting.js';
import type { Value } from '../text/value.js';

/** The key that an edge statement gives its edges: the last one written. */
export function keyOf(lists: Ast.AstAttributeList[]): Value | null {
  let key: Ast.AstId | null = null;
  for (const { attributes } of lists) for (const { name, value } of attributes) if (name.value === 'key') key = value;
  return key && valueOfId(key);
}
