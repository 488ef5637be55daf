// Setup carry-over as Suerie and Stadtler write it. A setup may pass through a period that has no other.
include "data.mod";
dvar float+ x[Items][Periods];
dvar float+ s[Items][0..T];
dvar boolean y[Items][Periods];
dvar boolean carried[Items][Periods];
dvar float+ alone[Periods];

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + H[i] * s[i][t]);
subject to {
  forall(i in Items) s[i][0] + carried[i][1] == 0;
  forall(i in Items, t in Periods) {
    s[i][t - 1] + x[i][t] == D[i][t] + s[i][t];
    x[i][t] <= (y[i][t] + carried[i][t]) * sum(k in t..T) D[i][k];
    y[i][t] + alone[t] <= 1;
  }
  forall(i in Items, t in 2..T) {
    carried[i][t] <= y[i][t - 1] + carried[i][t - 1];
    carried[i][t] + carried[i][t - 1] <= 1 + alone[t - 1];
  }
  forall(t in Periods) {
    sum(i in Items) carried[i][t] <= 1;
    sum(i in Items) (B[i] * x[i][t] + F[i] * y[i][t]) <= CAP[t];
  }
}
