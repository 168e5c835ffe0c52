import type { AstId } from '../syntax/ast.js';
import { isBare } from '../syntax/quoting.js';
import type { FormatContext } from './context.js';

/** How the formatter writes an ID that is no concatenation. */
export function spelling(context: FormatContext, id: AstId): string {
  if (id.kind === 'name' || id.kind === 'numeral') return id.value;
  if (context.dropsQuotes && canDropQuotes(id)) return id.value;
  return context.source.slice(id.start, id.end);
}

function canDropQuotes({ kind, value, start, end }: AstId): boolean {
  const hasEscapes = value.length !== end - start - '""'.length;
  // A name may hold a no-break space, but without quotes nobody would see that it is one name.
  return kind === 'quoted' && !hasEscapes && isBare(value) && !/\s/.test(value);
}
