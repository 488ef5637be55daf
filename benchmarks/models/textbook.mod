// A stock variable before the first period, and the capacity as M.
include "data.mod";
dvar float+ x[Items][Periods];
dvar float+ s[Items][0..T];
dvar boolean y[Items][Periods];

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + H[i] * s[i][t]);
subject to {
  forall(i in Items) s[i][0] == 0;
  forall(i in Items, t in Periods) {
    s[i][t - 1] + x[i][t] == D[i][t] + s[i][t];
    x[i][t] <= CAP[t] / B[i] * y[i][t];
  }
  forall(t in Periods) sum(i in Items) (B[i] * x[i][t] + F[i] * y[i][t]) <= CAP[t];
}
