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
  let portStart = -1;
  const unclosedPort = (): Label => fault("this port's name is never closed with '>'", portStart);

  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '|' || character === '}') {
      if (portStart >= 0) return unclosedPort();
      if (character === '}' && openBraces.pop() === undefined) {
        // Graphviz stops here without a word, which does no harm only if nothing follows.
        return text.slice(at + 1).trim()
          ? fault("this '}' closes nothing, and hides the rest of the label", at)
          : { ports, complaints: [] };
      }
      hasText = hasPort = false;
      hasFields = character === '}';
    } else if (character === '{') {
      if (hasText || hasPort || hasFields)
        return fault("a '{' must start its field", at, `put a '|' before it, or ${ESCAPE_HELP}`);
      openBraces.push(at);
    } else if (character === '>' && !isHtml) {
      if (portStart < 0) return fault("this '>' closes no port", at);
      const name = text
        .slice(portStart + 1, at)
        .replace(/\\([{}|<> ])/g, '$1')
        .replace(/ +/g, ' ')
        .trim();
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
  return openBraces.length > 0 ? fault("this '{' is never closed", openBraces.at(-1)!) : { ports, complaints: [] };
}
