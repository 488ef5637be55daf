import type { Term } from '../../mip/linear/linear-model.js';
import { BY_RUN, BY_SLOT, indicesOf, NONE, resourceOf } from '../core/axes.js';
import { defineFeature, type FlatPlan } from '../core/feature.js';
import { type DraftRow, perPlan, termsAt } from '../core/mip-draft.js';
import { operationAt } from '../core/operation.js';
import { NO_ITEM, runsOfSlot, sequencesOf, slotOfRun, startStatesOf } from '../core/sequence.js';

const BY_PAIR = ['resource', 'item', 'item'] as const;
const BY_ARC = ['resource', 'item', 'item', 'period'] as const;
const ABSENT = new Float64Array(0);

/** A setup costs and takes more, by an amount that depends on the item before it. The diagonal is not used. */
export const CHANGEOVERS = defineFeature({
  name: 'Changeovers',
  fields: {
    changeoverCost: {
      about: '[from][to] or [machine][from][to]: added to the setup cost of the second item',
      axes: BY_PAIR,
      unit: 'money',
      fallback: 0,
      isOfSequences: true,
    },
    changeoverTime: {
      about: '[from][to] or [machine][from][to]: added to the setup time of the second item',
      axes: BY_PAIR,
      unit: 'time',
      fallback: 0,
      isOfSequences: true,
    },
  },
  read: (data) => {
    const hasChangeovers = data.has('changeoverCost') || data.has('changeoverTime');
    const tableOf = (name: 'changeoverCost' | 'changeoverTime'): Float64Array =>
      hasChangeovers ? data.table(name) : ABSENT;
    return { hasChangeovers, changeoverCost: tableOf('changeoverCost'), changeoverTime: tableOf('changeoverTime') };
  },
  isIn: ({ hasChangeovers }) => hasChangeovers,
  keepsPlainFlow: true,
  cost: 'changeover',

  check(audit, problem) {
    const { itemCount, changeoverCost, changeoverTime } = problem;
    const sequences = sequencesOf(audit.plan.sequence, problem);
    startStatesOf(sequences, problem.initialSetup).forEach((start, slot) => {
      let before = start;
      for (const item of sequences[slot]) {
        const pair = (resourceOf(slot, problem) * itemCount + before) * itemCount + item;
        if (before !== NO_ITEM && before !== item) {
          audit.addCost('changeover', changeoverCost[pair]);
          audit.load[slot] += changeoverTime[pair];
        }
        before = item;
      }
    });
  },

  addRows(mip, problem) {
    const { itemCount, periodCount, changeoverCost, changeoverTime } = problem;
    const { setup } = mip.runs;
    const slotOf = (run: number): number => slotOfRun(run, problem);
    const runsIn = (slot: number): number[] => runsOfSlot(slot, problem);
    const addRunRows = (name: string, rowAt: (run: number) => DraftRow): void =>
      mip.addRows(name, BY_RUN, (run) => (slotOf(run) === NONE ? undefined : rowAt(run)));
    const state = mip.variablesOf('state');
    const itemIn = (run: number): number => operationAt(run, problem).item;
    const arcOf = (slot: number, from: number, to: number): number =>
      ((resourceOf(slot, problem) * itemCount + from) * itemCount + to) * periodCount + (slot % periodCount);
    const isArc = (arc: number): boolean => {
      const [machine, from, to] = indicesOf(arc, BY_ARC, problem);
      return from !== to && [from, to].every((item) => problem.onMachine[machine].has(item));
    };
    const stepsIn = ({ sequence }: FlatPlan): [slot: number, from: number, to: number][] => {
      const sequences = sequencesOf(sequence, problem);
      const starts = startStatesOf(sequences, problem.initialSetup);
      return sequences.flatMap((items, slot) =>
        items.map((to, rank): [number, number, number] => [slot, items[rank - 1] ?? starts[slot], to]),
      );
    };
    const changes = mip.addVariables(
      'changeover',
      BY_ARC,
      (arc) =>
        isArc(arc) ? { cost: changeoverCost[Math.floor(arc / periodCount)], upper: 1, integer: true } : undefined,
      perPlan((plan) => {
        const arcs = new Set(
          stepsIn(plan).flatMap(([slot, from, to]) => (from === NO_ITEM ? [] : arcOf(slot, from, to))),
        );
        return (arc) => Number(arcs.has(arc));
      }),
    );
    const isFirst = mip.addVariables('firstSetup', BY_RUN, (run) =>
      problem.initialSetup[operationAt(run, problem).machine] === NO_ITEM ? { upper: 1 } : undefined,
    );
    // The setups that are still to come flow along the changeovers, so that no circle stands apart from the start.
    const toCome = mip.addVariables('toCome', BY_ARC, (arc) => (changes[arc] === NONE ? undefined : {}));
    const into = (variables: Int32Array, run: number, factor: number): Term[] =>
      runsIn(slotOf(run)).flatMap((other) =>
        termsAt(variables, arcOf(slotOf(run), itemIn(other), itemIn(run)), factor),
      );
    const outOf = (variables: Int32Array, run: number, factor: number): Term[] =>
      runsIn(slotOf(run)).flatMap((other) =>
        termsAt(variables, arcOf(slotOf(run), itemIn(run), itemIn(other)), factor),
      );
    const starts = (run: number, factor: number): Term[] => [
      ...termsAt(state, run, factor),
      ...termsAt(isFirst, run, factor),
    ];
    const row = (relation: DraftRow['relation'], limit: number, ...terms: Term[][]): DraftRow => ({
      terms: terms.flat(),
      relation,
      limit,
    });

    addRunRows('entered', (run) =>
      row('=', 0, into(changes, run, 1), termsAt(isFirst, run, 1), termsAt(setup, run, -1)),
    );
    addRunRows('left', (run) => {
      const balance = [...termsAt(state, run, 1), ...termsAt(setup, run, 1), ...outOf(changes, run, -1)];
      return (run + 1) % periodCount > 0 ? row('=', 0, balance, termsAt(state, run + 1, -1)) : row('>=', 0, balance);
    });
    mip.addRows('oneStart', BY_SLOT, (slot) =>
      row(
        '<=',
        1,
        runsIn(slot).flatMap((run) => starts(run, 1)),
      ),
    );
    mip.addRows('along', BY_ARC, (arc) =>
      changes[arc] === NONE ? undefined : row('<=', 0, termsAt(toCome, arc, 1), termsAt(changes, arc, -itemCount)),
    );
    addRunRows('reached', (run) =>
      row('>=', 0, into(toCome, run, 1), starts(run, itemCount), outOf(toCome, run, -1), termsAt(setup, run, -1)),
    );
    mip.addToLoad((slot) =>
      runsIn(slot).flatMap((from) =>
        runsIn(slot).flatMap((to) => {
          const arc = arcOf(slot, itemIn(from), itemIn(to));
          return termsAt(changes, arc, changeoverTime[Math.floor(arc / periodCount)]);
        }),
      ),
    );
  },
});
