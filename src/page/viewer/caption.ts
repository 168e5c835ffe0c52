// What the foot of the page says about a picture.
import type { DrawnPart } from '../../explorer/drawn-part.js';
import type { Step } from '../../explorer/view.js';
import { cite, counted, listed } from '../../text/display.js';
import { button } from '../elements.js';

export function captionOf({ part, omittedEdgeCount }: DrawnPart, warnings: string[]): string {
  const sentences = [part.outcome];
  if (omittedEdgeCount > 0)
    sentences.push(`The picture leaves out ${counted(omittedEdgeCount, 'edge')} between its nodes.`);
  if (part.unknownNames.size > 0) sentences.push(`The graph has no ${listed([...part.unknownNames].map(cite), 'or')}.`);
  const lines = [sentences.join(' ').trim(), ...warnings.map((warning) => `Graphviz: ${warning}`)];
  return lines.join('\n').trim();
}

/** The buttons that add what the caption says is missing. */
export function additionsTo(drawn: DrawnPart, steps: Step[], add: (step: Step) => void): HTMLElement[] {
  const last = steps.findLast(({ verb }) => verb !== 'all-edges')!;
  const buttons: HTMLElement[] = [];
  if (drawn.part.hasMore) buttons.push(button('Show more', 'Add the next nodes', () => add(last)));
  if (drawn.omittedEdgeCount > 0)
    buttons.push(button('Draw all edges', 'It may take long', () => add({ verb: 'all-edges' })));
  return buttons;
}
