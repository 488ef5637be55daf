// Setups as implications, with opening stock, backlog, and a variable for the total cost.
include "data.mod";
dvar float+ lot[Items][Periods];
dvar float+ stock[Items][0..T];
dvar float+ late[Items][0..T];
dvar boolean setup[Items][Periods];
dvar float total;

minimize total;
subject to {
  total == sum(i in Items, t in Periods) (S[i] * setup[i][t] + H[i] * (stock[i][t] + 3 * late[i][t]));
  forall(i in Items) {
    stock[i][0] == round(mean[i] / 2);
    late[i][0] == 0;
    late[i][T] == 0;
  }
  forall(i in Items, t in Periods) {
    stock[i][t] - late[i][t] == stock[i][t - 1] - late[i][t - 1] + lot[i][t] - D[i][t];
    setup[i][t] == 0 => lot[i][t] == 0;
  }
  forall(t in Periods) sum(i in Items) (B[i] * lot[i][t] + F[i] * setup[i][t]) <= CAP[t];
}
