// Random small linear models that are no lot sizing.

import { LinearModel } from '../../src/mip/linear/linear-model.js';
import { Dice, list } from './mixes.js';

/** Most have a solution, since their rows are drawn around one. `spread` scatters the units by that many powers of ten. */
export function randomModel(seed, size, spread = 0) {
  const dice = new Dice(seed, size, size);
  const model = new LinearModel();
  const figure = (most) => dice.between(-most, most) / dice.pick([1, 1, 1, 2, 10]);
  const unit = () => 10 ** dice.between(-spread, spread);
  const columns = list(dice.items, () => {
    const [lower, upper, integer] = dice.pick([
      ...list(4, () => [0, 1, true]),
      ...[
        [0, dice.between(2, 12), true],
        [-dice.between(1, 6), dice.between(0, 6), true],
        [0, Infinity, true],
      ],
      ...[
        [0, Infinity, false],
        [0, dice.between(1, 60), false],
        [-10.5, 7.25, false],
        [-Infinity, Infinity, false],
      ],
    ]);
    const scale = integer ? 1 : unit();
    const price = upper < Infinity || dice.next() < 0.05 ? figure(30) : lower === 0 ? Math.abs(figure(30)) : 0;
    model.addVariable({ lower: lower * scale, upper: upper * scale, integer, cost: price / scale });
    return {
      integer,
      upper,
      scale,
      value: dice.between(Math.ceil(Math.max(lower, -9)), Math.floor(Math.min(upper, 9))),
    };
  });
  for (let row = 0; row < dice.periods; row++) {
    const chosen = [...columns.keys()].filter(() => dice.next() < Math.max(0.15, 3.5 / columns.length));
    const terms = chosen.map((column) => [
      column,
      figure(12) * (columns[column].upper === 1 ? dice.pick([1, 1, 10]) : 1),
    ]);
    const activity = terms.reduce((total, [column, factor]) => total + factor * columns[column].value, 0);
    const [room, scale] = [() => dice.between(-1, 40) / 4, unit()];
    const limits = dice.pick([
      [0, 0],
      [Infinity, room()],
      [Infinity, room()],
      [room(), Infinity],
      [room(), 1 + room()],
    ]);
    model.addRange(
      terms.map(([column, factor]) => [column, (scale * factor) / columns[column].scale]),
      Number((scale * (activity - limits[0])).toPrecision(12)),
      Number((scale * (activity + limits[1])).toPrecision(12)),
    );
  }
  model.offset = figure(100);
  return model.toSparse();
}
