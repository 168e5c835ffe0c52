import type { Command } from 'commander';

export function defineLsp(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(async () => {
      const { serve } = await import('../../../editor/server/server.js');
      const { onNode } = await import('../../../editor/server/on-node.js');
      // The built command lies in dist/cli/.
      serve(onNode(new URL('../../', import.meta.url)));
      // The command is never done: the client ends the process.
      await new Promise(() => {});
    });
}
