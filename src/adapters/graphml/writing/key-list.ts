import { KIND_NAMES, type ObjectKind } from '../../../graph/kinds.js';
import { type ValueType, widened } from '../../common/numbers.js';
import { exactText, xmlAttribute } from '../xml.js';

interface Key {
  id: string;
  kind: ObjectKind;
  name: string;
  /** Undefined until it has a value. */
  type?: ValueType;
  isDerived?: boolean;
}

/** The `key` elements, which stand before all graphs. */
export class KeyList {
  private readonly byName = [new Map<string, Key>(), new Map<string, Key>(), new Map<string, Key>()] as const;
  /** In order. A string is a whole element. */
  private readonly keys: (Key | string)[] = [];

  idOf(kind: ObjectKind, name: string): string {
    return this.keyOf(kind, name).id;
  }

  /** Declares the key of a value, with a type that holds it. */
  addValue(kind: ObjectKind, name: string, text: string): void {
    const key = this.keyOf(kind, name);
    key.type = widened(key.type, text);
  }

  /** A key for what other programs need spelled out, and agdot knows anyway. Its name gives way to an attribute's. */
  addDerived(kind: ObjectKind, id: string, name: string): void {
    if (!this.keys.some((key) => typeof key !== 'string' && key.id === id))
      this.keys.push({ id, kind, name, isDerived: true });
  }

  addElement(element: string): void {
    if (!this.keys.includes(element)) this.keys.push(element);
  }

  elements(): string[] {
    return this.keys.map((key) => (typeof key === 'string' ? key : this.elementOf(key)));
  }

  private keyOf(kind: ObjectKind, name: string): Key {
    const known = this.byName[kind].get(name);
    if (known) return known;
    const key = { id: `d${this.keys.length}`, kind, name };
    this.byName[kind].set(name, key);
    this.keys.push(key);
    return key;
  }

  private elementOf({ id, kind, name, type = 'string', isDerived }: Key): string {
    let free = name;
    while (isDerived && this.byName[kind].has(free)) free += '_';
    const names = xmlAttribute('attr.name', free) + exactText(free);
    return `<key id="${id}" for="${KIND_NAMES[kind]}"${names} attr.type="${type}"${isDerived ? ' agdot:derived="true"' : ''}/>`;
  }
}
