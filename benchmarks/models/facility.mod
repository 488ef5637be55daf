// Facility location: a variable for what each period makes of each demand.
include "data.mod";
dvar float+ made[Items][Periods][Periods];
dvar boolean y[Items][Periods];

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + sum(due in t..T) H[i] * (due - t) * made[i][t][due]);
subject to {
  forall(i in Items, due in Periods) {
    sum(t in 1..due) made[i][t][due] == D[i][due];
    forall(t in 1..due) made[i][t][due] <= D[i][due] * y[i][t];
  }
  forall(t in Periods) sum(i in Items) (F[i] * y[i][t] + B[i] * sum(due in t..T) made[i][t][due]) <= CAP[t];
}
