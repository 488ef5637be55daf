import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../../../src/base/random.js';
import { toProblem } from '../../../../src/model/plant/validate.js';
import { withTimeTables } from '../../../../src/solvers/engine/core/time-tables.js';
import { BackwardSchedule } from '../../../../src/solvers/heuristics/annealing/backward-schedule.js';
import { Moves } from '../../../../src/solvers/heuristics/annealing/moves.js';
import { mixes } from '../../../support/mixes.js';

it('has the same lots, cost and faults after many moves as a schedule made afresh', () =>
  fc.assert(
    fc.property(mixes([2, 6], [2, 8]), fc.nat(), (instance, seed) => {
      const problem = withTimeTables(toProblem(instance));
      const [schedule, random] = [new BackwardSchedule(problem), new Random(seed)];
      const moves = new Moves(problem, schedule, random);
      for (let move = 0; move < 200; move++) {
        moves.make();
        if (schedule.retry(100, 1) < 1000 * random.next()) schedule.accept();
        else {
          schedule.reject();
          moves.undo();
        }
      }
      const fresh = new BackwardSchedule(problem);
      fresh.restore(schedule.choices());
      expect([...schedule.lots()]).toEqual([...fresh.lots()].map((lot) => expect.closeTo(lot, 5)));
      expect([schedule.cost, schedule.faultCount]).toEqual([expect.closeTo(fresh.cost, 4), fresh.faultCount]);
    }),
  ));
