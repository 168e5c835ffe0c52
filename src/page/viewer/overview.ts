// What a big graph opens on: places to start from.
import { drawnName } from '../../algorithms/names.js';
import { highest } from '../../algorithms/overview/degrees.js';
import { type CommonValue, type NodeSummary, type Overview, overview } from '../../algorithms/overview/overview.js';
import { PatternMatcher } from '../../algorithms/selection/patterns/patterns.js';
import type { GraphIndex } from '../../explorer/graph-index.js';
import type { View } from '../../explorer/view.js';
import { counted, grouped } from '../../text/display.js';
import { button, element } from '../elements.js';
import { faint, listOf, type Row, rowOfButtons } from './lists.js';

type Go = (view: View) => void;

const CLUSTERS_LISTED = 10;
const NODES_OF_A_CYCLE = 100;
/** Beyond this, a layout would take longer than anybody waits. */
const MOST_OBJECTS_OFFERED_WHOLE = 20_000;

export function sizeOf({ network, clusters }: GraphIndex): string {
  const counts = [counted(network.size, 'node'), counted(network.edges.length, 'edge')];
  return [...counts, ...(clusters.length > 0 ? [counted(clusters.length, 'cluster')] : [])].join(' · ');
}

export function overviewOf(title: string, index: GraphIndex, go: Go): HTMLElement {
  const found = overview(index.graph);
  const cards = [clusterCard(index, go), ...nodeCards(found, index, go), ...valueCards(found)];
  return element(
    'article',
    { tabIndex: -1, ariaLabel: 'Overview' },
    element('h1', {}, title),
    faint(`${sizeOf(index)}. Search for a node, or start from one below.`),
    rowOfButtons(startingButtons(found, index, go)),
    element('div', { className: 'cards' }, ...cards),
  );
}

function startingButtons({ suggestions }: Overview, index: GraphIndex, go: Go): HTMLElement[] {
  const { graph, network, clusters } = index;
  const buttons: HTMLElement[] = [];
  if (clusters.length > 1) {
    buttons.push(button('Draw the clusters', 'Each as one box', () => go({ steps: [{ verb: 'clusters' }] })));
  }
  for (const { downstream, around } of suggestions) {
    const pattern = downstream ?? around;
    const [node] = pattern === undefined ? [] : new PatternMatcher([graph]).nodes(pattern);
    if (!node) continue;
    const view = viewFrom(node.name, downstream === undefined ? 'neighbours' : 'downstream');
    buttons.push(button(`Start at ${drawnName(node)}`, drawnName(node), () => go(view)));
  }
  if (network.size + network.edges.length <= MOST_OBJECTS_OFFERED_WHOLE) {
    buttons.push(button('Draw the whole graph', 'It may take long', () => go({ steps: [{ verb: 'all' }] })));
  }
  return buttons;
}

function viewFrom(name: string, verb: 'neighbours' | 'upstream' | 'downstream'): View {
  return { steps: [{ verb, name }], selected: { kind: 'node', name } };
}

function clusterCard(index: GraphIndex, go: Go): HTMLElement | '' {
  const rows = highest(index.clusters, ({ nodeList }) => nodeList.size, CLUSTERS_LISTED).map((cluster) => {
    const selected = index.nameOf(cluster);
    const onClick = (): void => go({ steps: [{ verb: 'open', name: selected.name }], selected });
    return { label: drawnName(cluster), note: counted(cluster.nodeList.size, 'node'), onClick };
  });
  return card('Clusters', index.clusters.length, 'The largest first', rows);
}

function nodeCards(found: Overview, { network }: GraphIndex, go: Go): (HTMLElement | '')[] {
  const { roots, leaves, isolated, mostIncoming, mostOutgoing, cycles, components } = found;
  const row = ({ name, label }: NodeSummary, note: string): Row => ({
    label,
    note,
    onClick: () => go(viewFrom(name, 'neighbours')),
  });
  const byIncoming = (node: NodeSummary): Row => row(node, counted(node.incoming, 'edge'));
  const byOutgoing = (node: NodeSummary): Row => row(node, counted(node.outgoing, 'edge'));
  const cycleRows = cycles.top.map(({ size, example }) => ({
    label: example[0]!.label,
    note: size > example.length ? `${grouped(example.length)} of ${counted(size, 'node')}` : counted(size, 'node'),
    onClick: () => go({ steps: example.slice(0, NODES_OF_A_CYCLE).map(({ name }) => ({ verb: 'show', name })) }),
  }));
  const hubs = network.isDirected
    ? [
        card('Most edges in', null, 'What many lead to', mostIncoming.map(byIncoming)),
        card('Most edges out', null, 'What leads to many', mostOutgoing.map(byOutgoing)),
      ]
    : [card('Most edges', null, 'The busiest nodes', mostIncoming.map(byIncoming))];
  const componentRows = components.top.map(({ size, hub }) => row(hub, counted(size, 'node')));
  return [
    card('Roots', roots.count, 'No edge leads to these', roots.top.map(byOutgoing)),
    ...hubs,
    card('Leaves', leaves.count, 'These lead nowhere', leaves.top.map(byIncoming)),
    card('Cycles', cycles.count, 'One from each tangle of cycles', cycleRows),
    card('Components', components.count, 'Each by its busiest node', components.count > 1 ? componentRows : []),
    card(
      'Isolated nodes',
      isolated.count,
      'These have no edge',
      isolated.top.map((node) => row(node, '')),
    ),
  ];
}

function valueCards({ nodeValues, edgeValues }: Overview): (HTMLElement | '')[] {
  const row = ({ attribute, value, count }: CommonValue): Row => ({
    label: `${attribute}=${value}`,
    note: grouped(count),
  });
  return [
    card('Attributes of nodes', null, 'The commonest values', nodeValues.map(row)),
    card('Attributes of edges', null, 'The commonest values', edgeValues.map(row)),
  ];
}

/** There is none for an empty list. */
function card(title: string, count: number | null, explanation: string, rows: Row[]): HTMLElement | '' {
  if (rows.length === 0) return '';
  const heading = element('h2', {}, `${title} `, element('small', {}, count === null ? '' : grouped(count)));
  return element('section', { ariaLabel: title }, heading, faint(explanation), listOf(rows));
}
