#!/usr/bin/env bash
# Time and memory for `lotsize run` to generate the example model over 52 periods, and to export it as well.
# Then the time of a script that loops over tuples, beside that of an empty script.
# Usage: benchmarks/opl.sh
#   ITEMS   a list of sizes
source "$(dirname "$0")/common.sh"

cp "$root/instances/opl/clsp.mod" "$scratch"
cd "$scratch"
names=()
for job in generate export; do
  for items in ${ITEMS:-1000 2000 4000 8000}; do
    lotsize generate --items "$items" --periods 52 -o data.dat --force
    cat >main.mod <<END
main {
  var run = new IloOplRunConfiguration("clsp.mod", "data.dat");
  run.oplModel.generate();
  if (run.cplex.getNbinVars() != $items * 52) fail("setups are missing");
  if ("$job" == "export") run.cplex.exportModel("model.lp");
}
END
    measured "$job-$items" run main.mod >/dev/null
  done
done
tabulate scaling "$scratch" "${names[@]}"

echo 'execute {}' >empty.mod
echo "An empty script: $(median_seconds 5 lotsize run empty.mod) s"
echo "200,000 steps over tuples: $(median_seconds 5 lotsize run "$root/test/opl/cases/loop-over-tuples.mod") s"
