dvar boolean setup[1..3];
dvar int+ batches[1..4];
dvar float+ stock[1..2];
minimize setup[1] + setup[2] + batches[1] + stock[1];
subject to { batches[2] + batches[3] + stock[1] >= 1; }
main {
  thisOplModel.generate();
  writeln("columns ", cplex.getNcols(), " binary ", cplex.getNbinVars(), " whole ", cplex.getNintVars(), " ", cplex.isMIP());
}
