// Whole units, periods as the first index, a first row of its own, a constant M, and a final stock.
include "data.mod";
dvar int+ made[Periods][Items];
dvar int+ held[Periods][Items];
dvar int runs[Periods][Items] in 0..1;

minimize sum(t in Periods, i in Items) (H[i] * held[t][i] + S[i] * runs[t][i]);
subject to {
  forall(t in Periods) CAP[t] - sum(i in Items) F[i] * runs[t][i] >= sum(i in Items) B[i] * made[t][i];
  forall(t in Periods, i in Items) 100000 * runs[t][i] >= made[t][i];
  forall(i in Items) held[1][i] == made[1][i] - D[i][1];
  forall(t in 2..T, i in Items) held[t][i] == held[t - 1][i] + made[t][i] - D[i][t];
  forall(i in Items) held[T][i] >= 10;
}
