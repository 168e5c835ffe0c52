// Where an arrow key leads.

/** One of the two is 0, and the other 1 or -1. */
export interface Heading {
  right: number;
  down: number;
}

/** How much more a step to the side counts than one ahead. */
const SIDEWAYS_COST = 2;

/** Without a heading, it is the nearest in any direction. */
export function nearestTowards(from: Element, heading: Heading | null, candidates: Element[]): Element | undefined {
  const start = centreOf(from);
  const costOf = (candidate: Element): number => {
    const { x, y } = centreOf(candidate);
    const right = x - start.x;
    const down = y - start.y;
    if (!heading) return Math.hypot(right, down);
    const ahead = right * heading.right + down * heading.down;
    const aside = Math.abs(right * heading.down + down * heading.right);
    return ahead > 1 ? ahead + SIDEWAYS_COST * aside : Infinity;
  };
  const costs = candidates.map(costOf);
  const lowest = costs.reduce((a, b) => Math.min(a, b), Infinity);
  return lowest === Infinity ? undefined : candidates[costs.indexOf(lowest)];
}

function centreOf(element: Element): { x: number; y: number } {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}
