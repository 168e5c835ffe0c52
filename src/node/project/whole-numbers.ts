// The numbers of flags, of agdot.config.json and of .editorconfig are checked alike.

export function isWholeNumber(value: unknown, least: number, most = Infinity): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}

export function describeWholeNumber(least: number, most = Infinity): string {
  const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
  return `a whole number, ${range}`;
}
