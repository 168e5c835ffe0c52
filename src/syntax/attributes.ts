import type { AstAttribute, AstStatement } from './ast.js';

/** Those in a statement's lists, or the statement itself if it is a bare `name=value`. */
export function attributesOf(statement: AstStatement): AstAttribute[] {
  return statement.type === 'Attribute' ? [statement] : statement.attributeLists.flatMap((list) => list.attributes);
}
