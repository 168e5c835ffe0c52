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

  /** The choice with at least this share of the votes, which must be over a half. */
  majority(share: number): Choice | undefined {
    const total = [...this.counts.values()].reduce((sum, count) => sum + count, 0);
    return this.ranking.find((choice) => this.counts.get(choice)! >= share * total);
  }

  /** The choices with the most votes. */
  get winners(): Choice[] {
    const most = Math.max(...this.counts.values());
    return this.ranking.filter((choice) => this.counts.get(choice) === most);
  }
}
