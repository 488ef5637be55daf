import { Command, Option } from 'commander';
import { checkOutput } from '../base/files/output-files.js';
import type { ModelOptions } from '../commands/convert.js';
import { loadInstance } from '../formats/read-instance.js';
import type { ReadOptions } from '../formats/read-options.js';
import { FORMULATIONS } from '../solvers/formulations/formulations.js';
import { examples, INSTANCE_HELP, splitLast, withReadingFlags } from './flags.js';
import { printRemarks } from './remarks.js';

interface ConvertFlags extends ModelOptions, ReadOptions {
  readonly force?: boolean;
}

export function convertCommand(): Command {
  const formulation = new Option('--formulation <name>', 'for .lp and .mps (default: standard)');
  const command = new Command('convert')
    .description('write an instance in another format, or as a model for other solvers')
    .usage('[options] <in...> <out>')
    .argument('<in...>', `${INSTANCE_HELP}. Last comes the file to write: .dat, .json, .csv, .tsv, .xlsx, .lp or .mps`)
    .addOption(formulation.choices(Object.keys(FORMULATIONS)))
    .option('--force', 'replace the output file if it exists');
  return withReadingFlags(command)
    .addHelpText(
      'after',
      examples(
        'convert instances/examples/multi-level.dat template.xlsx',
        'convert instances/clsp1.dat clsp1.lp --formulation shortest-path',
      ),
    )
    .action(runConvert);
}

async function runConvert(paths: string[], flags: ConvertFlags): Promise<void> {
  const [files, output] = splitLast(paths, 'out');
  const convert = (await import('../commands/convert.js')).converterFor(output, flags);
  const { problem, inputs } = await loadInstance(files, flags);
  checkOutput(output, { inputs, force: flags.force });
  printRemarks(problem.instance);
  printRemarks({ remarks: await convert(problem) });
}
