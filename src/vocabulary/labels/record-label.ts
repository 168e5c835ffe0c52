import { cite } from '../../text/display.js';
import { matchFrom } from '../../text/searching.js';
import { type Complaint, tolerated } from '../types.js';
import type { Label, Port } from './label.js';

const ESCAPE_HELP = 'put a backslash before each of { } | < > that is text';
const HARD_SPACE = '\\ ';
/** A field's text ends at a brace or a bar that has no backslash. */
const REST_OF_FIELD = /(?:\\[^]|[^\\{}|])*/y;

/** Reads the fields of a `record` node's label, up to the first mistake. In an HTML label, `<` and `>` are tags. */
export function readRecordLabel(text: string, isHtml = false): Label {
  const ports: Port[] = [];
  const complaints: Complaint[] = [];
  // A label that is refused gets one complaint, which is about that.
  const stop = (complaint: Complaint): Label => ({ ports, complaints: [complaint] });
  const fault = (message: string, at: number, help = ESCAPE_HELP): Label =>
    stop({ message, help, from: at, to: at + 1 });
  const bracketFault = (message: string, at: number): Label => stop({ message, ...escapingBrackets(text, at) });
  const openBraces: number[] = [];
  // What the current field has so far.
  let hasText = false;
  let hasPort = false;
  let hasFields = false;
  /** Where the `<` of the latest port is if text came before it, or -1. */
  let latePortStart = -1;
  /** Where the `<` of an unclosed port is, or -1. */
  let portStart = -1;
  const unclosedPort = (): Label => bracketFault("this port's name is never closed with '>'", portStart);

  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '|' || character === '}') {
      if (portStart >= 0) return unclosedPort();
      if (character === '}' && openBraces.length === 0) {
        // Graphviz stops here without a word, which does no harm only if nothing follows.
        const isAtEnd = text.slice(at + 1).trim() === '';
        const lacksOpener = text.includes('|') && !text.trimStart().startsWith('{');
        if (isAtEnd && !lacksOpener) return { ports, complaints };
        const message = `this '}' closes nothing${isAtEnd ? '' : ', and hides the rest of the label'}`;
        return stop(tolerated({ message, help: ESCAPE_HELP, from: at, to: at + 1 }));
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
      if (portStart < 0) return bracketFault("this '>' closes no port", at);
      const name = portName(text.slice(portStart + 1, at));
      ports.push({ name, from: portStart + 1, to: at });
      if (latePortStart >= 0) complaints.push(latePort(text, portStart, at + 1));
      portStart = -1;
    } else if (!isHtml && text.startsWith(HARD_SPACE, at)) {
      at++;
    } else if (character > ' ') {
      if (hasFields) return fault("nothing may follow a '}' in its field", at, "put a '|' before it");
      if (character === '<' && !isHtml) {
        if (portStart >= 0) return unclosedPort();
        // After text, as in `f(List<A>, List<B>)`, the first one is no port either.
        if (hasPort) return bracketFault('a field may have only one port', latePortStart >= 0 ? latePortStart : at);
        latePortStart = hasText ? at : -1;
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
  return unclosedBrace === undefined ? { ports, complaints } : fault("this '{' is never closed", unclosedBrace);
}

/** `List<Item>` is read as text and then a port, and Graphviz draws neither. */
function latePort(text: string, from: number, to: number): Complaint {
  const port = cite(text.slice(from, to));
  const escaping = escapingBrackets(text, from);
  return tolerated({
    message: `${port} is read as a port, and after text that leaves the whole field blank`,
    ...escaping,
    advice: `write ${cite(escaping.meant)} for text, or move the port to the start of its field`,
  });
}

/** The repair that makes text of the angle brackets from the one at `from` to the last of its field. */
function escapingBrackets(text: string, from: number): { from: number; to: number; meant: string; help: string } {
  // The pattern matches the empty text too, so it never fails.
  const [rest] = matchFrom(REST_OF_FIELD, text, from)!;
  const written = rest.slice(0, Math.max(rest.lastIndexOf('<'), rest.lastIndexOf('>')) + 1);
  const meant = written.replace(/\\[^]|[<>]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  return { from, to: from + written.length, meant, help: ESCAPE_HELP };
}

/** Graphviz resolves the escapes in a port's name, and drops its spare spaces. */
function portName(written: string): string {
  const unescaped = written.replace(/\\([{}|<> ])/g, '$1');
  return unescaped.replace(/ +/g, ' ').trim();
}
