import type { Command } from 'commander';

export function defineInit(program: Command): void {
  program
    .command('init')
    .description('write an agdot.config.json with the style that the DOT files already have')
    .argument('[folder]', "the project's folder", '.')
    .action(async (folder: string) => {
      const { init } = await import('./init.js');
      await init(folder);
    });
}
