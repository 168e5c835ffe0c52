import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_LIMITS, LIMIT_UNITS, limitFlag, type LimitName } from '../text/limits.js';

export function wholeNumber(least = 0, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function withLimits(command: Command): Command {
  command.optionsGroup('Limits:');
  for (const name of Object.keys(DEFAULT_LIMITS) as LimitName[]) {
    command.option(`${limitFlag(name)} <n>`, `${LIMIT_UNITS[name]} (default: ${DEFAULT_LIMITS[name]})`, wholeNumber());
  }
  return command;
}

/** Those of the named flags that were given. */
export function picked<Flags extends object, Name extends keyof Flags>(
  flags: Flags,
  names: readonly Name[],
): Pick<Flags, Name> {
  const given = names.filter((name) => flags[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, flags[name]])) as Pick<Flags, Name>;
}
