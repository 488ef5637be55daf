const CLASS_COUNT = 2048;
const classes = new Int32Array(CLASS_COUNT);

/** A score, no higher than `cutoff`, that about `room` of the scores are under. It sorts them only into classes. */
export function thresholdOf(scores: Float64Array, room: number, cutoff: number = Infinity): number {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < scores.length; at++) {
    if (scores[at] < least) least = scores[at];
    if (scores[at] > most && scores[at] < cutoff) most = scores[at];
  }
  if (scores.length <= room || !(most > least)) return cutoff;
  const scale = (CLASS_COUNT - 1) / (most - least);
  classes.fill(0);
  for (let at = 0; at < scores.length; at++) if (scores[at] < cutoff) classes[((scores[at] - least) * scale) | 0]++;
  for (let rank = 0, count = 0; rank < CLASS_COUNT; rank++) {
    count += classes[rank];
    if (count > room) return least + Math.max(1, rank) / scale;
  }
  return cutoff;
}
