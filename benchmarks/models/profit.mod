// Sales are variables, and the profit is maximised.
include "data.mod";
float margin[i in Items] = 2 * sqrt(2 * S[i] * H[i] / mean[i]);
dvar float+ make[Items][Periods];
dvar float+ sell[Items][Periods];
dvar float+ keep[Items][0..T];
dvar boolean open[Items][Periods];

maximize sum(i in Items, t in Periods) (margin[i] * sell[i][t] - H[i] * keep[i][t] - S[i] * open[i][t]);
subject to {
  forall(i in Items) keep[i][0] == 0;
  forall(i in Items, t in Periods) {
    keep[i][t - 1] + make[i][t] == sell[i][t] + keep[i][t];
    sell[i][t] <= D[i][t];
    B[i] * make[i][t] <= (CAP[t] - F[i]) * open[i][t];
  }
  forall(t in Periods) sum(i in Items) (B[i] * make[i][t] + F[i] * open[i][t]) <= CAP[t];
}
