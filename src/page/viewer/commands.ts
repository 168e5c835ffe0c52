// What can be done with the selected object. Each command is a button of the details, and a key.
import type { Step, View } from '../../explorer/view.js';
import type { VisiblePart } from '../../explorer/visible-part.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';

export interface Command {
  label: string;
  title: string;
  key: string;
  run: () => void;
  /** Whether a click on the object runs it. */
  isDefault?: boolean;
}

export interface Navigation {
  /** Takes one more step, and selects an object. */
  add(step: Step, selected?: Agobj): void;
  go(view: View): void;
  askForPathFrom(node: Agnode): void;
}

export function commandsFor(object: Agobj | undefined, part: VisiblePart, navigation: Navigation): Command[] {
  if (!object || object.kind === AGEDGE) return [];
  return object.kind === AGNODE ? forNode(object, part, navigation) : forCluster(object, part, navigation);
}

function forNode(node: Agnode, part: VisiblePart, navigation: Navigation): Command[] {
  const { index } = part;
  const { name } = node;
  const startWith = (verb: Step['verb']) => (): void =>
    navigation.go({ steps: [{ verb, name }], selected: index.nameOf(node) });
  const commands: Command[] = [];
  if (part.missingNeighbours(index.network.numberOf(node)) > 0) {
    const run = (): void => navigation.add({ verb: 'neighbours', name }, node);
    commands.push({ label: 'Add neighbours', title: 'Add them to the picture', key: 'a', run, isDefault: true });
  }
  if (index.network.isDirected) {
    commands.push(
      { label: 'Upstream', title: 'Draw what leads to it', key: 'u', run: startWith('upstream') },
      { label: 'Downstream', title: 'Draw what it leads to', key: 'd', run: startWith('downstream') },
    );
  } else {
    commands.push({ label: 'Connected', title: 'Draw what it is joined to', key: 'd', run: startWith('downstream') });
  }
  commands.push(
    {
      label: 'Path to…',
      title: 'Draw the shortest paths to another node',
      key: 'p',
      run: () => navigation.askForPathFrom(node),
    },
    { label: 'Start here', title: 'Draw only it and its neighbours', key: 's', run: startWith('neighbours') },
    { label: 'Hide', title: 'Take it out of the picture', key: 'h', run: () => navigation.add({ verb: 'hide', name }) },
  );
  const cluster = index.clustersAround(node).at(-1);
  if (cluster) commands.push({ ...folding(cluster, part, navigation), label: 'Fold its cluster' });
  return commands;
}

function forCluster(cluster: Agraph, part: VisiblePart, navigation: Navigation): Command[] {
  const selected = part.index.nameOf(cluster);
  const open: Step = { verb: 'open', name: selected.name };
  const run = (): void => navigation.add(open, cluster);
  const alone = {
    label: 'Start here',
    title: 'Draw only its nodes',
    key: 's',
    run: () => navigation.go({ steps: [open], selected }),
  };
  if (part.folded.has(cluster))
    return [{ label: 'Unfold', title: 'Draw what it holds', key: 'f', run, isDefault: true }, alone];
  const more = { label: 'Add nodes', title: 'Add more of its nodes to the picture', key: 'a', run };
  return [folding(cluster, part, navigation), ...(part.missingMembers(cluster) > 0 ? [more] : []), alone];
}

function folding(cluster: Agraph, { index }: VisiblePart, navigation: Navigation): Command {
  const run = (): void => navigation.add({ verb: 'fold', name: index.nameOf(cluster).name }, cluster);
  return { label: 'Fold', title: 'Draw the cluster as one box', key: 'f', run };
}
