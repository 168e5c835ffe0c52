import type { Label, Port } from './label.js';

const ESCAPE_HELP = 'put a backslash before each of { } | < > that is text';

/** Reads the fields of a `record` node's label, up to the first mistake. In an HTML label, `<` and `>` are tags. */
export function readRecordLabel(text: string, isHtml = false): Label {
  const ports: Port[] = [];
  const fault = (message: string, at: number, help = ESCAPE_HELP): Label => ({
    ports,
    complaints: [{ message, help, from: at, to: at + 1 }],
  });
  const openBraces: number[] = [];
  // What the current field has so far.
  let hasText = false;
  let hasPort = false;
  let hasFields = false;
  /** Where the `<` of an unclosed port is, or -1. */
  let portStart = -1;
  const unclosedPort = (): Label => fault("this port's name is never closed with '>'", portStart);

  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '|' || character === '}') {
      if (portStart >= 0) return unclosedPort();
      if (character === '}' && openBraces.length === 0) {
        // Graphviz stops here without a word, which does no harm only if nothing follows.
        const isAtEnd = text.slice(at + 1).trim() === '';
        if (isAtEnd) return { ports, complaints: [] };
        return fault("this '}' closes nothing, and hides the rest of the label", at);
      }
      if (character === '}') openBraces.pop();
      hasText = false;
      hasPort = false;
      hasFields = character === '}';
    } else if (character === '{') {
      if (hasText || hasPort || hasFields) {
        return fault("a '{' must start its field", at, `put a '|' before it, or ${ESCAPE_HELP}`);
      }
      openBraces.push(at);
    } else if (character === '>' && !isHtml) {
      if (portStart < 0) return fault("this '>' closes no port", at);
      const name = portName(text.slice(portStart + 1, at));
      ports.push({ name, from: portStart + 1, to: at });
      portStart = -1;
    } else if (character > ' ') {
      if (hasFields) return fault("nothing may follow a '}' in its field", at, "put a '|' before it");
      if (character === '<' && !isHtml) {
        if (hasPort) return portStart >= 0 ? unclosedPort() : fault('a field may have only one port', at);
        hasPort = true;
        portStart = at;
      } else {
        hasText = true;
        if (character === '\\') at++;
      }
    }
  }
  if (portStart >= 0) return unclosedPort();
  const unclosedBrace = openBraces.at(-1);
  return unclosedBrace === undefined ? { ports, complaints: [] } : fault("this '{' is never closed", unclosedBrace);
}

/** Graphviz resolves the escapes in a port's name, and drops its spare spaces. */
function portName(written: string): string {
  const unescaped = written.replace(/\\([{}|<> ])/g, '$1');
  return unescaped.replace(/ +/g, ' ').trim();
}
