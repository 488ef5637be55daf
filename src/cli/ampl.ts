import { writeWhole } from '../base/files/output-files.js';
import { amplMessage, amplOptionsIn, amplSolution } from '../commands/models/ampl-protocol.js';
import { runFiles } from '../commands/models/run.js';
import type { NamedOutcome } from '../opl/runtime/host.js';
import { abortOnInterrupt } from './interrupt.js';
import { useHighs } from './native-highs.js';

/** `lotsize STUB -AMPL OPTIONS…`. The caller reads the outcome from `STUB.sol`, so the exit code is 0 with no solution too. */
export async function solveForAmpl([path, ...words]: readonly string[], version: string): Promise<void> {
  const stub = path.replace(/\.nl$/i, '');
  const given = words.filter((word) => word !== '-AMPL').map((word) => word.replace(/=([^"]*\s[^"]*)$/, '="$1"'));
  const { highs = process.env.LOTSIZE_HIGHS, ...options } = amplOptionsIn(
    [process.env.lotsize_options ?? '', ...given].join(' '),
  );
  await useHighs(highs);
  const { result, solved } = await runFiles([path === stub ? `${stub}.nl` : path], {
    ...options,
    signal: abortOnInterrupt(),
  });
  writeWhole(`${stub}.sol`, amplSolution(result, solved as NamedOutcome, version));
  process.stdout.write(`${amplMessage(result, version)}\n`);
}
