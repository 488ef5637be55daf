// A plant of `lotsize generate --plant`, without shelf lives. `benchmarks/src/plant-data.ts` writes its data.
int N = ...; int T = ...; int R = ...; int K = ...; int G = ...;
range Items = 1..N; range Periods = 1..T; range Resources = 1..R; range Operations = 1..K; range Families = 1..G;
tuple Operation { int item; int lead; float unitCost; float minLot; int family; }
tuple Input { int operation; int item; float amount; }
tuple Use { int operation; int resource; float unitTime; float setupTime; }
Operation op[Operations] = ...;
{Input} Inputs = ...;
{Use} Uses = ...;
float demand[Items][Periods] = ...;
float setupCost[Items] = ...; float holdingCost[Items] = ...; float lostCost[Items] = ...; float opening[Items] = ...;
float capacity[Resources] = ...;
float familyCost[Families] = ...;
{int} Sources[i in Items] = {k | k in Operations: op[k].item == i};
{Input} Needs[i in Items] = {n | n in Inputs: n.item == i};
{Use} Loads[r in Resources] = {u | u in Uses: u.resource == r};

// A lot arrives in its period. It took its inputs a lead time earlier.
dvar float+ lot[Operations][Periods];
dvar boolean setup[Operations][Periods];
dvar boolean joint[Families][Periods];
dvar float+ stock[Items][0..T];
dvar float+ lost[i in Items][t in Periods] in 0..demand[i][t];

minimize sum(t in Periods) (
  sum(k in Operations) (setupCost[op[k].item] * setup[k][t] + op[k].unitCost * lot[k][t])
  + sum(i in Items) (holdingCost[i] * stock[i][t] + lostCost[i] * lost[i][t])
  + sum(g in Families) familyCost[g] * joint[g][t]);
subject to {
  forall(i in Items) stock[i][0] == opening[i];
  forall(i in Items, t in Periods)
    stock[i][t - 1] + sum(k in Sources[i]) lot[k][t] + lost[i][t] == demand[i][t] + stock[i][t]
      + sum(n in Needs[i]: t + op[n.operation].lead <= T) n.amount * lot[n.operation][t + op[n.operation].lead];
  forall(k in Operations, t in Periods) {
    lot[k][t] <= (t > op[k].lead ? 1e7 : 0) * setup[k][t];
    if (op[k].minLot > 0) lot[k][t] >= op[k].minLot * setup[k][t];
    if (op[k].family > 0) setup[k][t] <= joint[op[k].family][t];
  }
  forall(r in Resources, t in Periods)
    sum(u in Loads[r]) (u.unitTime * lot[u.operation][t] + u.setupTime * setup[u.operation][t]) <= capacity[r];
}
