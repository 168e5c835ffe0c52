import {
  currentDefault,
  EffectiveValues,
  obtainAttribute,
  type OwnValues,
  type Snapshot,
  setDefault,
  setValues,
  valueNamed,
  ValueSet,
  withValue,
} from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { Agedge, Agnode } from '../../graph/objects.js';
import { createRoot } from '../../graph/roots.js';
import { obtainSubgraph } from '../../graph/subgraphs.js';
import type { Value } from '../../text/value.js';
import type { Setting } from './setting.js';
import { objectsOf } from '../../graph/membership.js';

type Member = Agnode | Agedge;

/**
 * Tells which setting gave an object of one graph its value.
 *
 * Each object has a private shadow, which is created at the same moment and has the same attributes set on it. Where
 * the object gets a value, its shadow gets the number of the setting. So graph/attributes/ passes the numbers through
 * scopes and defaults just as it does the values. Later changes to the graph do not reach the shadows: the answers
 * stay those of the source.
 */
export class Origins {
  /** Each setting of the graph, in the order in which they took effect. */
  readonly settings: Setting[] = [];
  private readonly shadowRoot: Agraph;
  /** The shadows of each kind, in order of creation. Those of nodes and edges are in no graph's lists. */
  private readonly shadows: [graphs: Agraph[], nodes: Member[], edges: Member[]];
  /** Stands for both ends of each shadow edge. */
  private readonly anyNode: Agnode;

  constructor(readonly root: Agraph) {
    this.shadowRoot = createRoot(null, root.desc);
    this.shadows = [[this.shadowRoot], [], []];
    this.anyNode = new Agnode(this.shadowRoot, null, 0, this.shadowRoot.defaults);
  }

  /** The setting that gives an object its value of an attribute. */
  settingOf(object: Agobj, name: string): Setting | undefined {
    const shadow = this.shadowOf(object);
    return shadow && this.numbered(valueNamed(shadow, name));
  }

  /** The setting that an object would inherit if it were created at the end of `scope`. */
  defaultIn(scope: Agraph, kind: ObjectKind, name: string): Setting | undefined {
    const shadow = this.shadows[AGRAPH][scope.seq];
    const declaration = this.shadowRoot.state.tables[kind].byName.get(name);
    return shadow && declaration && this.numbered(currentDefault(shadow, declaration));
  }

  /** Whether the attribute is written anywhere for this kind of object. */
  declares(kind: ObjectKind, name: string): boolean {
    return this.root.state.tables[kind].byName.has(name);
  }

  /** The attributes that are written for any kind of object. */
  attributeNames(): Set<string> {
    const [graph, node, edge] = this.root.state.tables;
    return new Set([...graph.byName.keys(), ...node.byName.keys(), ...edge.byName.keys()]);
  }

  /** Visits each object of a kind that has a value for the attribute. */
  eachHolder<Kind extends ObjectKind>(
    kind: Kind,
    name: string,
    visit: (object: Extract<Agobj, { kind: Kind }>, setting: Setting) => void,
  ): void {
    if (!this.declares(kind, name)) return;
    for (const object of objectsOf(this.root, kind)) {
      const setting = this.settingOf(object, name);
      if (setting) visit(object as Extract<Agobj, { kind: Kind }>, setting);
    }
  }

  /** Visits each object that one of the settings ends up on. It walks the objects once for each attribute. */
  eachHolderOf(settings: ReadonlySet<Setting>, visit: (object: Agobj, setting: Setting) => void): void {
    if (settings.size === 0) return;
    const namesByKind = [new Set<string>(), new Set<string>(), new Set<string>()] as const;
    for (const { kind, name } of settings) {
      if (namesByKind[kind].has(name)) continue;
      namesByKind[kind].add(name);
      this.eachHolder(kind, name, (object, setting) => {
        if (settings.has(setting)) visit(object, setting);
      });
    }
  }

  /** The defaults that some node or edge was created with. */
  inheritedDefaults(): Set<Setting> {
    const inherited = new Set<Setting>();
    const effective = new EffectiveValues();
    const visitAll = ValueSet.visitor((_name, number) => inherited.add(this.numbered(number)!));
    let previous = ValueSet.EMPTY;
    for (const kind of [AGNODE, AGEDGE] as const) {
      const hasDefaults = this.shadowRoot.state.tables[kind].time > 0;
      if (!hasDefaults) continue;
      for (const shadow of this.shadows[kind]) {
        const defaults = effective.inheritedBy(shadow);
        if (defaults !== previous) visitAll(defaults);
        previous = defaults;
      }
    }
    return inherited;
  }

  // The rest is for the tracer, which repeats on the shadows what the reader does to the graph.

  /** Gives a new object its shadow. An object that has one is left alone. */
  noteObject(object: Agobj, scope: Agraph): void {
    if (this.shadowOf(object)) return;
    const shadowScope = this.shadows[AGRAPH][scope.seq]!;
    if (object.kind === AGRAPH) {
      this.shadows[AGRAPH].push(obtainSubgraph(shadowScope, null)!);
      return;
    }
    const defaults = shadowScope.state.tables[object.kind].snapshot(shadowScope);
    const shadows = this.shadows[object.kind];
    const previous = shadows.at(-1);
    // A run of objects without values of their own shares one shadow, so a bare edge list costs next to nothing.
    const canShare = previous?.defaults === defaults && previous.values === null;
    shadows.push(canShare ? previous : this.createShadow(object.kind, defaults));
  }

  noteDefault(setting: Setting): void {
    const declaration = obtainAttribute(this.shadowRoot, setting.kind, setting.name);
    setDefault(this.shadows[AGRAPH][setting.scope.seq]!, declaration, this.register(setting), 'statement');
  }

  /** Adds a setting to a list, which `noteList` can then give to any number of objects. */
  listWith(list: OwnValues | null, setting: Setting): OwnValues {
    const declaration = obtainAttribute(this.shadowRoot, setting.kind, setting.name);
    return withValue(list, declaration, this.register(setting));
  }

  noteList(object: Member, list: OwnValues): void {
    const shadows = this.shadows[object.kind];
    let shadow = shadows[object.seq - 1]!;
    const mayBeShared = shadow.values === null;
    if (mayBeShared) {
      shadow = this.createShadow(object.kind, shadow.defaults);
      shadows[object.seq - 1] = shadow;
    }
    setValues(shadow, list);
  }

  private createShadow(kind: Member['kind'], defaults: Snapshot): Member {
    if (kind === AGNODE) return new Agnode(this.shadowRoot, null, 0, defaults);
    return new Agedge(this.anyNode, this.anyNode, 0, defaults);
  }

  private shadowOf({ kind, seq }: Agobj): Agobj | undefined {
    // The root is number 0 among the graphs. Nodes and edges count from 1.
    return this.shadows[kind][kind === AGRAPH ? seq : seq - 1];
  }

  private register(setting: Setting): Value {
    this.settings.push(setting);
    return String(this.settings.length - 1);
  }

  private numbered(number: Value | undefined): Setting | undefined {
    return number === undefined ? undefined : this.settings[Number(number)];
  }
}
