// Goes through XML with sax. It knows the five entities of XML and no others, and never reads a DTD or any other file.
import type Sax from 'sax';
import { decodeText } from '../../text/decode.js';
import type { Span } from '../../text/diagnostic.js';
import { cite, printable } from '../../text/display.js';
import { HtmlString, type Value } from '../../text/value.js';
import { Counts } from '../common/counts.js';
import { sax } from '../common/packages.js';
import { Progress } from '../common/progress.js';
import { acceptDecoded, type Fail, failingAt, withoutMark } from '../common/text-input.js';
import { isFields } from '../json/cursor.js';
import type { InputOptions } from '../options.js';
import { AGDOT_NAMESPACE } from './xml.js';

const DECLARED_ENCODING = /^\s*<\?xml\b[^>]*\bencoding\s*=\s*["']([\w.:-]+)/;
const LATIN_1 = /^(?:iso[-_]?8859-1|latin-?1|(?:windows-|cp)1252)$/i;
const LONGEST_ENTITY = 64;
/** How deep elements may go besides those of nested graphs. */
const SPARE_DEPTH = 100;

/** Receives the content of one element. Content that it has no method for is skipped. */
export interface Handler {
  /** Returns the handler of the child. */
  child?(element: XmlElement): Handler;
  text?(text: string): void;
  close?(): void;
}

export const SKIP: Handler = {};

/** A start tag, and where it stands. */
export class XmlElement implements Span {
  /** `node` for GraphML's own elements, `agdot:subgraph`, `y:NodeLabel` for yEd's, and `?:name` for all others. */
  readonly name: string;

  constructor(
    private readonly tag: Sax.QualifiedTag,
    readonly start: number,
    readonly end: number,
    private readonly document: XmlDocument,
  ) {
    this.name = prefixOf(tag.uri) + tag.local;
  }

  get attributes(): Record<string, { value: string }> {
    return this.tag.attributes;
  }

  /** As the file spells it. */
  get tagName(): string {
    return this.tag.name;
  }

  get(name: string): string | undefined {
    return this.tag.attributes[name]?.value;
  }

  require(name: string): string {
    return this.get(name) ?? this.fail(`this <${this.tag.name}> has no ${name}`);
  }

  /** An attribute in agdot's namespace, whatever prefix the file gives that. */
  extra(name: string): string | undefined {
    const { attributes } = this.tag;
    for (const key in attributes) {
      const { uri, local, value } = attributes[key]!;
      if (local === name && uri === AGDOT_NAMESPACE) return value;
    }
    return undefined;
  }

  /** What `agdot:name` says, if it is there. */
  exactName(): Value | null | undefined {
    const name = this.json('name');
    if (name === undefined || name === null || typeof name === 'string') return name;
    if (isFields(name) && typeof name.html === 'string') return new HtmlString(name.html);
    return this.fail('agdot:name must be a string in JSON, null or {"html": "…"}');
  }

  /** What `agdot:text` says, if it is there. */
  exactText(): string | undefined {
    const text = this.json('text');
    return text === undefined || typeof text === 'string' ? text : this.fail('agdot:text must be a string in JSON');
  }

  fail(message: string, help?: string): never {
    this.document.place = this;
    return this.document.fail(message, help);
  }

  private json(name: string): unknown {
    const json = this.extra(name);
    try {
      return json === undefined ? undefined : JSON.parse(json);
    } catch {
      return this.fail(`agdot:${name} is not valid JSON`);
    }
  }
}

function prefixOf(namespace: string): string {
  if (namespace === '' || namespace.includes('graphml.graphdrawing.org')) return '';
  if (namespace === AGDOT_NAMESPACE) return 'agdot:';
  return namespace.includes('yworks.com') ? 'y:' : '?:';
}

export class XmlDocument {
  readonly text: string;
  /** What an error points at. */
  place: Span = { start: 0, end: 0 };
  readonly fail: Fail;

  constructor(
    input: string | Uint8Array,
    private readonly options: InputOptions,
  ) {
    // XML reads every kind of line end as a line feed, and sax leaves that to its caller.
    this.text = withoutMark(decodeXml(input, options)).replace(/\r\n?/g, '\n');
    this.fail = failingAt(this.text, () => this.place, options.file);
  }

  /** @param top Takes the root element as its child. */
  walk(top: Handler): void {
    const settings = { xmlns: true, strictEntities: true };
    const parser = sax().parser(true, settings);
    const progress = new Progress(this.options);
    const counts = new Counts(this.options, this.fail);
    const handlers = [top];
    const open: XmlElement[] = [];
    parser.onopentag = (tag) => {
      const element = new XmlElement(tag as Sax.QualifiedTag, parser.startTagPosition - 1, parser.position, this);
      this.place = element;
      open.push(element);
      // A level of subgraphs takes two elements.
      counts.checkNesting((open.length - SPARE_DEPTH) / 2);
      handlers.push(handlers.at(-1)!.child?.(element) ?? SKIP);
      progress.step({ done: element.end, total: this.text.length });
    };
    parser.onclosetag = () => {
      open.pop();
      handlers.pop()!.close?.();
    };
    const takeText = (text: string): void => handlers.at(-1)!.text?.(text);
    parser.ontext = takeText;
    parser.oncdata = takeText;
    parser.onerror = (error) => this.explain(error, Math.min(parser.position, this.text.length), open.at(-1));
    // In one piece, since sax refuses a long attribute that lies across two.
    parser.write(this.text).close();
  }

  private explain(error: Error, end: number, innermost: XmlElement | undefined): never {
    const [cause = ''] = error.message.split('\n');
    if (/^Unclosed root/.test(cause) && innermost)
      innermost.fail('this element is never closed', 'the file is cut short');
    if (/entity/i.test(cause)) {
      const start = Math.max(this.text.lastIndexOf('&', end - 1), end - LONGEST_ENTITY, 0);
      this.place = { start, end };
      const help = "write &amp; for '&'; only XML's five entities and references such as &#233; are read";
      this.fail(`${cite(this.text.slice(start, end))} is no entity of XML`, help);
    }
    this.place = { start: Math.max(0, end - 1), end };
    const reason = cause.charAt(0).toLowerCase() + cause.slice(1).replace(/\.$/, '');
    return this.fail(`this is not well-formed XML: ${printable(reason)}`);
  }
}

/** Bytes that are not Unicode are in the encoding that the file declares. */
function decodeXml(input: string | Uint8Array, options: InputOptions): string {
  const decoded = decodeText(input, options);
  const declared = decoded.encoding === 'windows-1252' ? DECLARED_ENCODING.exec(decoded.text)?.[1] : undefined;
  if (declared === undefined || typeof input === 'string') return acceptDecoded(decoded, options);
  if (LATIN_1.test(declared)) return decoded.text;
  try {
    // A file that says UTF-16 and is not could still decode, as nonsense.
    if (!/^utf/i.test(declared)) return new TextDecoder(declared, { fatal: true }).decode(input);
  } catch {
    // The encoding is unknown or wrong, and the warning says what is used instead.
  }
  return acceptDecoded(decoded, options);
}
