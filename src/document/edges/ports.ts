import { spell } from '../../syntax/quoting.js';
import type { Value } from '../../text/value.js';

export function spellPort(port: Value): string {
  const parts = typeof port === 'string' ? port.split(':') : [];
  return parts.length === 2 ? parts.map((part) => spell(part)).join(':') : spell(port);
}

/** Whether a value looks right after a node's name, as `p` and `p:ne` do. */
export function isPlainPort(port: Value | undefined): port is string {
  return typeof port === 'string' && /^[^:]+(?::[^:]+)?$/.test(port);
}

/** People write `a:p -> b`. A text that has the word `tailport` or `headport` shows another habit. */
export function hasPortsAfterNames(text: string): boolean {
  return !/(?:tail|head)port/.test(text);
}
