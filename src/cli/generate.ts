import { Command, Option } from 'commander';
import { checkOutput, writeWhole } from '../base/files/output-files.js';
import { DEMAND_RANGES, generate, type Recipe } from '../commands/generate.js';
import { instanceDat, writeDat } from '../formats/dat/write.js';
import { instanceJson } from '../formats/json/instance.js';
import { compacted } from '../model/compact.js';
import { MAX_CELLS } from '../model/limits.js';
import { decimalBetween, examples, wholeNumber } from './flags.js';

interface GenerateFlags extends Recipe {
  readonly plant?: boolean;
  readonly output?: string;
  readonly force?: boolean;
}

export function generateCommand(): Command {
  const variation = new Option('--demand-variation <level>', 'demand from 75 to 125, or from 0 to 200');
  return new Command('generate')
    .description("write a random instance as .dat: one line by Trigeiro's recipe, or a whole plant")
    .option('--plant', 'levels, two sites, suppliers and families, as operations; also as .json')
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
        'generate --plant --items 40 --periods 12 -o plant.json',
        'generate --seed 7 | lotsize solve -',
      ),
    )
    .action(runGenerate);
}

async function runGenerate({ plant, output, force, ...recipe }: GenerateFlags): Promise<void> {
  const flags = Object.entries(recipe).map(
    ([name, value]) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()} ${value}`,
  );
  const command = `lotsize generate ${plant ? '--plant ' : ''}${flags.join(' ')}`;
  const text = plant ? await plantText(recipe, command, output) : writeDat(generate(recipe), command);
  if (output === undefined) {
    process.stdout.write(text);
    return;
  }
  checkOutput(output, { force });
  writeWhole(output, text);
}

async function plantText(recipe: Recipe, command: string, output: string = ''): Promise<string> {
  const instance = compacted((await import('../commands/generate-plant.js')).generatePlant(recipe));
  return /\.json$/i.test(output) ? instanceJson(instance) : `// ${command}\n${instanceDat(instance)}`;
}
