// No stock variables: what has been made so far covers the demand so far.
include "data.mod";
dvar float+ x[Items][Periods];
dvar boolean y[Items][Periods];
dexpr float ahead[i in Items][t in Periods] = sum(k in 1..t) (x[i][k] - D[i][k]);

minimize sum(i in Items, t in Periods) (S[i] * y[i][t] + H[i] * ahead[i][t]);
subject to {
  forall(i in Items, t in Periods) {
    ahead[i][t] >= 0;
    x[i][t] <= y[i][t] * sum(k in t..T) D[i][k];
  }
  forall(t in Periods) sum(i in Items) (B[i] * x[i][t] + F[i] * y[i][t]) <= CAP[t];
}
