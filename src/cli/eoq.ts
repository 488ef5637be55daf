import { Command } from 'commander';
import { significant } from '../base/text/numbers.js';
import { economicOrder, type OrderPolicy, type SteadyItem } from '../commands/eoq.js';
import { MAX_SERVICE_LEVEL } from '../model/features/safety-stock.js';
import { MAX_VALUE } from '../model/limits.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { decimalBetween, examples } from './flags.js';

interface EoqFlags extends SteadyItem {
  readonly json?: boolean;
}

export function eoqCommand(): Command {
  const [positive, amount] = [decimalBetween(1 / MAX_VALUE, MAX_VALUE), decimalBetween(0, MAX_VALUE)];
  return new Command('eoq')
    .description('the economic order quantity for a steady demand')
    .requiredOption('--demand <rate>', 'units for each unit of time; use the same unit of time throughout', positive)
    .requiredOption('--setup-cost <cost>', 'for each order', positive)
    .requiredOption('--holding-cost <cost>', 'for a unit in stock, for each unit of time', positive)
    .option('--production-rate <rate>', 'a lot arrives at this rate, and not all at once', positive)
    .option('--backlog-cost <cost>', 'for a unit that waits, for each unit of time', positive)
    .option('--lead-time <time>', 'from order to arrival, for the reorder point', amount)
    .option('--demand-std-dev <units>', 'standard deviation of the demand in one unit of time', amount)
    .option(
      '--service-level <fraction>',
      'chance of no shortage in a lead time',
      decimalBetween(0.5, MAX_SERVICE_LEVEL),
    )
    .option('--json', 'print the result as JSON in place of the table')
    .addHelpText(
      'after',
      examples(
        'eoq --demand 1300 --setup-cost 8 --holding-cost 0.225',
        'eoq --demand 25 --setup-cost 8 --holding-cost 0.01 --lead-time 2 --demand-std-dev 6 --service-level 0.95',
      ),
    )
    .action(runEoq);
}

async function runEoq(flags: EoqFlags): Promise<void> {
  const policy = economicOrder(flags);
  if (flags.json) {
    process.stdout.write(`${JSON.stringify(policy, null, 2)}\n`);
    return;
  }
  const { table } = await import('../report/terminal/table.js');
  const rows = Object.entries(figuresOf(policy, flags)).map(([name, value]) => [name, significant(value)]);
  process.stdout.write(`${table(['Figure', 'Value'], rows, await terminalOf(process.stdout))}\n`);
}

function figuresOf(policy: OrderPolicy, { backlogCost, leadTime, serviceLevel }: SteadyItem): Record<string, number> {
  return {
    'Order quantity': policy.quantity,
    'Time between orders': policy.cycleTime,
    'Cost for each unit of time': policy.cost,
    '  setup': policy.costs.setup,
    '  holding': policy.costs.holding,
    ...(backlogCost !== undefined && { '  backlog': policy.costs.backlog, 'Largest backlog': policy.maxBacklog }),
    'Largest cycle stock': policy.maxStock,
    ...(leadTime !== undefined && { 'Reorder point': policy.reorderPoint }),
    ...(serviceLevel !== undefined && {
      'Safety stock': policy.safetyStock,
      '  its holding cost': policy.safetyStockCost,
    }),
  };
}
