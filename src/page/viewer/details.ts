// The panel beside the picture: what is known of the selected object, and what can be done with it.
import { drawnName, shownLines } from '../../algorithms/names.js';
import type { Direction } from '../../algorithms/network/network.js';
import type { DrawnPart } from '../../explorer/drawn-part.js';
import type { GraphIndex } from '../../explorer/graph-index.js';
import { search, type SearchEntry } from '../../explorer/search.js';
import { ownDefaults } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { counted, grouped } from '../../text/display.js';
import { button, type Child, element } from '../elements.js';
import type { Command } from './commands.js';
import { faint, listOf, type Row, rowOfButtons, tableOf } from './lists.js';
import { sizeOf } from './overview.js';

const NEIGHBOURS_LISTED = 12;
const LONGEST_HEADING = 60;

const HELP: [string, string][] = [
  ['Click, Enter', "Add a node's neighbours, or unfold a cluster"],
  ['Shift+click', 'Only select'],
  ['/', 'Search'],
  ['Arrows', 'Pan, or go to the next node'],
  ['U, D', 'Upstream, downstream'],
  ['P', 'The path to another node'],
  ['F', 'Fold or unfold a cluster'],
  ['S, H', 'Start afresh at a node, hide it'],
  ['Backspace', 'Go back'],
  ['O', 'The overview'],
  ['E', 'Export SVG'],
  ['+, −, 0', 'Zoom, as Ctrl and the wheel do'],
];

export class Details {
  readonly element = element('aside', { ariaLabel: 'Details' });

  /** @param goTo Selects an object, and adds it to the picture if need be. */
  constructor(
    private readonly title: string,
    private readonly index: GraphIndex,
    private readonly goTo: (object: Agobj) => void,
  ) {}

  show(object: Agobj | undefined, drawn: DrawnPart, commands: Command[]): void {
    const buttons = commands.map(({ label, title, key, run }) => button(label, `${title} (${key.toUpperCase()})`, run));
    const parts = object
      ? [...this.heading(object), rowOfButtons(buttons), ...this.facts(object, drawn)]
      : this.ofGraph();
    this.element.replaceChildren(...parts);
    this.element.scrollTop = 0;
  }

  private ofGraph(): Child[] {
    const { index } = this;
    const heading = [element('h2', {}, this.title), faint(sizeOf(index))];
    return [...heading, element('h3', {}, 'Keys'), tableOf(HELP), ...attributesOf(index.graph)];
  }

  private heading(object: Agobj): Child[] {
    const { kind, label, name } = this.index.entryOf(object);
    // The rows of a table or a record would run together, and the picture has them all.
    const [firstLine, ...otherLines] = shownLines(object);
    const title = label.length > LONGEST_HEADING && otherLines.length > 0 ? `${firstLine} …` : label;
    return [element('h2', {}, title), faint(`${kind} ${name}`.trim())];
  }

  private facts(object: Agobj, drawn: DrawnPart): Child[] {
    if (object.kind === AGNODE) return this.ofNode(object, drawn);
    return object.kind === AGEDGE ? this.ofEdge(object, drawn) : this.ofCluster(object, drawn);
  }

  private ofNode(node: Agnode, drawn: DrawnPart): Child[] {
    const { index } = this;
    const { network } = index;
    const neighbours = (title: string, direction: Direction): Child[] =>
      this.section(title, network.nodesAt(index.neighboursOf(network.numberOf(node), direction)), drawn);
    const sides = network.isDirected
      ? [...neighbours('Edges from', 'upstream'), ...neighbours('Edges to', 'downstream')]
      : neighbours('Neighbours', 'either');
    return [...attributesOf(node), ...this.section('Clusters', index.clustersAround(node), drawn), ...sides];
  }

  private ofEdge(edge: Agedge, drawn: DrawnPart): Child[] {
    const count = drawn.mergedCounts.get(this.index.markOf(edge));
    const merged =
      count === undefined ? [] : [faint(`It is the first of ${counted(count, 'edge')} that are drawn as one.`)];
    return [...merged, ...attributesOf(edge), ...this.section('Ends', [edge.tail, edge.head], drawn)];
  }

  private ofCluster(cluster: Agraph, drawn: DrawnPart): Child[] {
    return [...attributesOf(cluster), ...this.section('Nodes', cluster.nodeList.toArray(), drawn)];
  }

  /** A hub's list is cut short, and gets a field that filters it. */
  private section(title: string, objects: (Agnode | Agraph)[], { marks }: DrawnPart): Child[] {
    if (objects.length === 0) return [];
    const { index } = this;
    const rowOf = (object: Agnode | Agraph): Row => ({
      label: drawnName(object),
      note: marks.has(index.markOf(object)) ? '' : 'add',
      onClick: () => this.goTo(object),
    });
    const heading = element('h3', {}, `${title} `, element('small', {}, grouped(objects.length)));
    const list = element('div');
    const fill = (shown: (Agnode | Agraph)[], count: number): void => {
      const rest = count > shown.length ? [faint(`and ${grouped(count - shown.length)} more`)] : [];
      list.replaceChildren(listOf(shown.map(rowOf)), ...rest);
    };
    const fillUnfiltered = (): void => fill(objects.slice(0, NEIGHBOURS_LISTED), objects.length);
    fillUnfiltered();
    if (objects.length <= NEIGHBOURS_LISTED) return [heading, list];

    const filter = element('input', { type: 'text', placeholder: 'Filter', ariaLabel: `Filter: ${title}` });
    let entries: SearchEntry[] | undefined;
    filter.oninput = () => {
      if (filter.value.trim() === '') return fillUnfiltered();
      entries ??= objects.map((object) => index.entryOf(object));
      const { best, count } = search(entries, filter.value, marks);
      fill(
        best.map(({ mark }) => index.objectMarked(mark) as Agnode | Agraph),
        count,
      );
    };
    return [heading, filter, list];
  }
}

function attributesOf(object: Agobj): Child[] {
  // A cluster inherits the root's attributes, most of which mean nothing to it.
  const all = object.kind === AGRAPH ? ownDefaults(object, AGRAPH) : [...object.attributes()];
  const attributes = all.filter(([, value]) => value !== '');
  return attributes.length === 0 ? [] : [element('h3', {}, 'Attributes'), tableOf(attributes)];
}
