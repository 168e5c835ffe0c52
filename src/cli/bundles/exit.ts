/** All output is written when a run ends, and exiting at once saves taking a large heap apart. */
export function exitAfter(running: Promise<number>): void {
  void running.then((status) => process.exit(status));
}
