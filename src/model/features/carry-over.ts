import { FieldError } from '../../base/errors.js';
import { shortened } from '../../base/text/printable.js';
import type { Term } from '../../mip/linear/linear-model.js';
import { BY_RUN, BY_SLOT, NONE } from '../core/axes.js';
import { defineFeature, type Plant } from '../core/feature.js';
import type { FieldReader } from '../core/field.js';
import { type DraftRow, type MipDraft, perPlan, termsAt } from '../core/mip-draft.js';
import { operationAt } from '../core/operation.js';
import { NO_ITEM, runOf, runsOfSlot, sequencesOf, slotOfRun, startStatesOf } from '../core/sequence.js';

/** A machine keeps its last setup from one period to the next. */
export const CARRY_OVER = defineFeature({
  name: 'SetupCarryOver',
  fields: {
    setupCarryOver: {
      about: '1 if a machine keeps its last setup from one period to the next',
      axes: ['resource'],
      unit: 'switch',
      fallback: 0,
      isOfSequences: true,
      words: 'carry-over, setup carryover, linked lots, preservação preparação',
      rule: { holds: (value: number) => value === 0 || value === 1, fault: 'must be 0 or 1' },
    },
    initialSetup: {
      about: 'The item that each machine is set up for at the start: its label, or its number from 1',
      axes: ['resource'],
      unit: 'item',
      words: 'current setup, opening setup, initial item, initial product, setup inicial, preparação inicial',
      fallback: 0,
      isOfSequences: true,
    },
  },
  read: readStates,
  isIn: ({ carriesOver }) => carriesOver,
  keepsPlainFlow: true,

  check(audit, problem) {
    const { periodCount, initialSetup, closedPeriodCount } = problem;
    const sequences = sequencesOf(audit.plan.sequence, problem);
    startStatesOf(sequences, initialSetup).forEach((start, slot) => {
      const fail = (item: number, cause: string): void =>
        audit.fail('sequence', BY_RUN, runOf(slot, item, problem), 0, () => cause);
      const changedTo = new Set<number>();
      sequences[slot].forEach((item, rank, items) => {
        const before = rank > 0 ? items[rank - 1] : start;
        if (item === before) fail(item, 'the machine is already set up for this item');
        else if (changedTo.has(item)) fail(item, 'there is a second changeover into this item');
        else if (slot % periodCount < closedPeriodCount) fail(item, 'no setup may be added in this period');
        if (before !== NO_ITEM) changedTo.add(item);
      });
      if (start !== NO_ITEM) audit.runs.isCarriedIn[runOf(slot, start, problem)] = 1;
    });
  },

  addRows(mip, problem) {
    const { periodCount, initialSetup, closedPeriodCount } = problem;
    const slotOf = (run: number): number => slotOfRun(run, problem);
    const itemIn = (run: number): number => operationAt(run, problem).item;
    const state = mip.addVariables(
      'state',
      BY_RUN,
      (run) => {
        if (slotOf(run) === NONE) return undefined;
        const isFirst = run % periodCount === 0;
        const lower = Number(isFirst && initialSetup[slotOf(run) / periodCount] === itemIn(run));
        return { lower, upper: isFirst ? lower : 1, integer: true };
      },
      perPlan(({ sequence }) => {
        const starts = startStatesOf(sequencesOf(sequence, problem), initialSetup);
        return (run) => Number(starts[slotOf(run)] === itemIn(run));
      }),
    );
    mip.allowLots((run) => termsAt(state, run, 1));
    for (const [run, variable] of mip.runs.setup.entries())
      if (run % periodCount < closedPeriodCount) mip.narrow(variable, 0, 0);
    // The rows of changeovers tie states to setups by themselves.
    if (!problem.hasChangeovers) addStateRows(mip, state, problem);
  },
});

/** A state comes from a setup, or *passes* through a period in which nothing is set up (Suerie and Stadtler, 2003). */
function addStateRows(mip: MipDraft, state: Int32Array, plant: Plant): void {
  const { setup } = mip.runs;
  const hasNext = (place: number): boolean => (place + 1) % plant.periodCount > 0;
  const mayCarry = (run: number): boolean => hasNext(run) && state[run] !== NONE;
  const passes = mip.addVariables('passes', BY_RUN, (run) => (mayCarry(run) ? { upper: 1 } : undefined));
  const isIdle = mip.addVariables('noSetups', BY_SLOT, (slot) => (hasNext(slot) ? { upper: 1 } : undefined));
  const atMost = (limit: number, ...terms: Term[][]): DraftRow => ({ terms: terms.flat(), relation: '<=', limit });
  const inSlot = (variables: Int32Array, slot: number): Term[] =>
    runsOfSlot(slot, plant).flatMap((run) => termsAt(variables, run, 1));
  mip.addRows('oneState', BY_SLOT, (slot) => atMost(1, inSlot(state, slot)));
  mip.addRows('kept', BY_RUN, (run) =>
    mayCarry(run)
      ? atMost(0, termsAt(state, run + 1, 1), termsAt(setup, run, -1), termsAt(passes, run, -1))
      : undefined,
  );
  mip.addRows('passing', BY_RUN, (run) =>
    mayCarry(run) ? atMost(0, termsAt(passes, run, 1), termsAt(state, run, -1)) : undefined,
  );
  mip.addRows('passed', BY_SLOT, (slot) =>
    hasNext(slot) ? atMost(0, inSlot(passes, slot), termsAt(isIdle, slot, -1)) : undefined,
  );
  mip.addRows('notIdle', BY_RUN, (run) =>
    mayCarry(run) ? atMost(1, termsAt(setup, run, 1), termsAt(isIdle, slotOfRun(run, plant), 1)) : undefined,
  );
}

export interface States {
  readonly carriesOver: boolean;
  readonly hasChangeovers: boolean;
  readonly initialSetup: Int32Array;
  /** The periods, from the first, that have no setups. They are in the past, or frozen. */
  readonly closedPeriodCount: number;
}

function readStates(data: FieldReader): States {
  const hasChangeovers = data.has('changeoverCost') || data.has('changeoverTime');
  const isOn = data.table('setupCarryOver')[0] === 1;
  const initialSetup = Int32Array.from(data.table('initialSetup'), (number) => number - 1);
  if (hasChangeovers && data.has('setupCarryOver') && !isOn)
    throw new FieldError('setupCarryOver', [], 'is off, but changeovers need it');
  if (isOn || hasChangeovers) checkMachines(data, initialSetup);
  else if (initialSetup.some((item) => item !== NO_ITEM))
    throw new FieldError('initialSetup', [], 'needs SetupCarryOver = 1, or changeovers');
  return { carriesOver: isOn || hasChangeovers, hasChangeovers, initialSetup, closedPeriodCount: 0 };
}

/** A sequence names items, so an item may have only one operation on a machine. */
function checkMachines({ routing: { operations, onMachine }, labels }: FieldReader, initialSetup: Int32Array): void {
  const nameOf = (item: number): string => `"${shortened(labels.item[item])}"`;
  operations.forEach(({ item, machine }, operation) => {
    const other = machine === NONE ? operation : (onMachine[machine].get(item) as number);
    if (other === operation) return;
    const fault = `is a second operation for ${nameOf(item)} on the machine "${shortened(labels.resource[machine])}". With carry-over or changeovers there may be only one`;
    throw new FieldError('operations', [Math.max(operations[operation].rank, operations[other].rank)], fault);
  });
  initialSetup.forEach((item, machine) => {
    if (item !== NO_ITEM && !onMachine[machine].has(item))
      throw new FieldError('initialSetup', [], `names item ${nameOf(item)}, which machine ${machine + 1} cannot make`);
  });
}
