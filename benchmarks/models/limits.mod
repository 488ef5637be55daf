// Minimum lots, a safety stock and a limit on each stock.
include "data.mod";
dvar float+ x[Items][Periods];
dvar float s[i in Items][0..T] in 5..5 + 2.5 * mean[i];
dvar boolean y[Items][Periods];

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + H[i] * s[i][t]);
subject to {
  forall(i in Items) s[i][0] == 5 + D[i][1];
  forall(i in Items, t in Periods) {
    x[i][t] - D[i][t] == s[i][t] - s[i][t - 1];
    x[i][t] <= CAP[t] * y[i][t];
    x[i][t] >= 1.2 * mean[i] * y[i][t];
  }
  forall(t in Periods) sum(i in Items) (B[i] * x[i][t] + F[i] * y[i][t]) <= CAP[t];
}
