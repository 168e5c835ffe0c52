import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { cite } from '../../text/display.js';
import type { Notices } from '../foreign/notices.js';
import type { XmlElement } from './elements.js';
import type { Key } from './outline.js';

const KINDS = [AGRAPH, AGNODE, AGEDGE] as const;

/** The file's `key` elements, which name its attributes. Some programs use one ID for a key of nodes and one of edges. */
export class Keys {
  private readonly byId = new Map<string, Key[]>();

  constructor(private readonly notices: Notices) {}

  add(element: XmlElement): Key {
    const id = element.require('id');
    const name = element.exactText() ?? element.get('attr.name') ?? id;
    const domain = element.get('for') ?? 'all';
    const isGephisEdgeLabel = id === 'edgelabel' && name === 'Edge Label';
    const kinds = KINDS.filter((kind) => domain === 'all' || domain === KIND_NAMES[kind]);
    const key: Key = {
      name: isGephisEdgeLabel ? 'label' : name,
      kinds,
      isDerived: element.extra('derived') === 'true',
    };
    const others = this.byId.get(id) ?? [];
    const overlaps = (other: Key): boolean => other.kinds.some((kind) => kinds.includes(kind));
    const rival = others.find((other) => overlaps(other) && other.name !== key.name);
    if (rival) {
      const message = `two keys have the id ${cite(id)}; its values are read as ${cite(key.name)}, not ${cite(rival.name)}`;
      this.notices.warnOnce('repeated key', message);
    }
    // One that has no kind left to itself would never be found.
    const useful = others.filter((other) => other.kinds.some((kind) => !kinds.includes(kind)));
    this.byId.set(id, [key, ...useful]);
    return key;
  }

  /** @param kind That of the object whose value the element is. */
  of(element: XmlElement, kind: ObjectKind): Key {
    const id = element.require('key');
    const keys = this.byId.get(id);
    if (keys) return keys.length === 1 ? keys[0]! : (keys.find(({ kinds }) => kinds.includes(kind)) ?? keys[0]!);
    const message = `no <key> before this has the id ${cite(id)}; it and others like it are taken as the attribute's name`;
    this.notices.warnOnce('undeclared key', message);
    return { name: id, kinds: [kind] };
  }

  /** For agdot's own elements, which mean nothing without their key. */
  declared(element: XmlElement): Key {
    const id = element.require('key');
    return this.byId.get(id)?.[0] ?? element.fail(`no <key> before this has the id ${cite(id)}`);
  }
}
