import { Command, Option } from 'commander';
import { checkOutput, writeWhole } from '../base/files/output-files.js';
import { DEMAND_RANGES, generate, type Recipe } from '../commands/generate.js';
import { writeDat } from '../formats/dat/write.js';
import { MAX_CELLS } from '../model/limits.js';
import { decimalBetween, examples, wholeNumber } from './flags.js';

interface GenerateFlags extends Recipe {
  readonly output?: string;
  readonly force?: boolean;
}

export function generateCommand(): Command {
  const variation = new Option('--demand-variation <level>', 'demand from 75 to 125, or from 0 to 200');
  return new Command('generate')
    .description("write a random instance by Trigeiro's recipe, as .dat")
    .option('--items <count>', 'number of items', wholeNumber(1, MAX_CELLS), 10)
    .option('--periods <count>', 'number of periods', wholeNumber(1, MAX_CELLS), 20)
    .option('--utilisation <fraction>', 'share of capacity that economic lots would use', decimalBetween(0.01, 2), 0.85)
    .option('--seed <number>', 'the same seed gives the same file', wholeNumber(0, 2 ** 32 - 1), 1)
    .addOption(variation.choices(Object.keys(DEMAND_RANGES)).default('low'))
    .option('--order-interval <periods>', 'mean time between economic lots', decimalBetween(0.1, 1000), 2)
    .option('--setup-time <time>', 'mean setup time, where a unit takes 1', decimalBetween(0, 1e6), 11)
    .option('-o, --output <file>', 'write there, and not to standard output')
    .option('--force', 'replace the output file if it exists')
    .addHelpText(
      'after',
      examples(
        'generate --items 1000 --periods 52 --utilisation 0.95 -o big.dat',
        'generate --seed 7 | lotsize solve -',
      ),
    )
    .action(runGenerate);
}

function runGenerate({ output, force, ...recipe }: GenerateFlags): void {
  const flags = Object.entries(recipe).map(
    ([name, value]) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()} ${value}`,
  );
  const text = writeDat(generate(recipe), `lotsize generate ${flags.join(' ')}`);
  if (output === undefined) {
    process.stdout.write(text);
    return;
  }
  checkOutput(output, { force });
  writeWhole(output, text);
}
