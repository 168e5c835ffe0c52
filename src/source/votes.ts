/** With so large a share, one choice is the rule and the others are slips. */
const CLEAR_MAJORITY = 0.8;

/** Counts how often each of some choices is made. Among equals, the one that was made first comes first. */
export class Votes<Choice> {
  private readonly counts = new Map<Choice, number>();

  add(choice: Choice): void {
    this.counts.set(choice, (this.counts.get(choice) ?? 0) + 1);
  }

  /** The commonest first. */
  get ranking(): Choice[] {
    return [...this.counts].sort(([, a], [, b]) => b - a).map(([choice]) => choice);
  }

  /** The choice that has a clear majority, if any does. */
  get clearWinner(): Choice | undefined {
    const total = [...this.counts.values()].reduce((sum, count) => sum + count, 0);
    return this.ranking.find((choice) => this.counts.get(choice)! >= CLEAR_MAJORITY * total);
  }

  /** The choices with the most votes. */
  get winners(): Choice[] {
    const most = Math.max(...this.counts.values());
    return this.ranking.filter((choice) => this.counts.get(choice) === most);
  }
}
