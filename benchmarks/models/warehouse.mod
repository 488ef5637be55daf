// A shared warehouse with rented space, and a limit on the number of setups in a period.
include "data.mod";
dvar float+ x[Items][Periods];
dvar float+ s[Items][0..T];
dvar boolean y[Items][Periods];
dvar float+ rented[Periods];

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + H[i] * s[i][t]) + sum(t in Periods) 2 * rented[t];
subject to {
  forall(i in Items) s[i][0] == 0;
  forall(i in Items, t in Periods) {
    s[i][t - 1] + x[i][t] - s[i][t] == D[i][t];
    x[i][t] <= sum(u in t..T) D[i][u] * y[i][t];
  }
  forall(t in Periods) {
    sum(i in Items) (B[i] * x[i][t] + F[i] * y[i][t]) <= CAP[t];
    sum(i in Items) s[i][t] <= 0.5 * sum(i in Items) mean[i] + rented[t];
  }
  forall(t in 2..T) sum(i in Items) y[i][t] <= ceil(0.8 * N);
}
