import { type Command, Option } from 'commander';

/** Adds `--highs`. The program is tried before any work, so that a wrong name does not wait for a model that needs it. */
export function withHighsFlag(command: Command): Command {
  const option = new Option('--highs <program>', 'use this installed HiGHS in place of the built-in one').env(
    'LOTSIZE_HIGHS',
  );
  return command.addOption(option).hook('preAction', (own) => useHighs(own.opts().highs));
}

export async function useHighs(program: string | undefined): Promise<void> {
  if (!program) return;
  (await import('../mip/native/program.js')).requireHighs(program);
  process.env.LOTSIZE_HIGHS = program;
}
