// Limited overtime, in hours, and a lead time of one period for every other item.
include "data.mod";
int lead[i in Items] = i mod 2;
dvar float+ start[Items][Periods];
dvar float+ stock[Items][0..T];
dvar boolean setup[Items][Periods];
dvar float extra[t in Periods] in 0..CAP[t] / 600;

minimize sum(i in Items, t in Periods) (S[i] * setup[i][t] + H[i] * stock[i][t]) + sum(t in Periods) 180 * extra[t];
subject to {
  forall(i in Items) stock[i][0] == lead[i] * D[i][1];
  forall(i in Items, t in Periods) {
    stock[i][t - 1] + sum(u in Periods: u == t - lead[i]) start[i][u] - stock[i][t] == D[i][t];
    start[i][t] <= sum(u in t..T) D[i][u] * setup[i][t];
  }
  forall(t in Periods) sum(i in Items) (B[i] * start[i][t] + F[i] * setup[i][t]) / 60 <= CAP[t] / 60 + extra[t];
}
