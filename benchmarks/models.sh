#!/usr/bin/env bash
# The OPL models of benchmarks/models on Trigeiro's data: `lotsize run` beside the peers on their exports, and beside `solve`.
# Usage: benchmarks/models.sh FOLDER [SECONDS]
#   MODELS   names without .mod (default: all)
#   RIVALS   highs, scip or both (default: those that are installed)
#   LIST     as for trigeiro.sh
if [[ ! -d ${1:-} ]] || ! command -v highs >/dev/null; then
  echo "usage: $0 FOLDER [SECONDS], with highs on the path" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

select_rivals
select_files "$1"
seconds=${2:-10}
instances=()
for file in "${files[@]}"; do
  instances+=("$(basename "${file%.*}")")
done
node "$tools/paper-data.js" "$scratch" "${files[@]}"
cp "$root"/benchmarks/models/*.mod "$scratch"
cd "$scratch"

for model in ${MODELS:-textbook integers logic overtime profit limits warehouse facility cumulative carry}; do
  echo "$model.mod"
  mkdir "$model"
  # An export is a minimum, so a maximum is turned round here too.
  sign=$(grep -q ^maximize "$model.mod" && echo -1 || echo 1)
  cat >main.mod <<END
main {
  var names = "${instances[*]}".split(" ");
  var results = new IloOplOutputFile("$model/lotsize.jsonl");
  for (var rank = 0; rank < names.length; rank++) {
    var run = new IloOplRunConfiguration("$model.mod", names[rank] + ".dat");
    var solver = run.cplex;
    run.oplModel.generate();
    solver.exportModel("$model/" + names[rank] + ".mps");
    var hasPlan = solver.solve();
    var ending = solver.getCplexStatus();
    var status = ending == 103 ? "infeasible" : !hasPlan ? "no-plan" : ending == 1 ? "optimal" : "feasible";
    results.write('{"instance":"', names[rank], '","status":"', status, '","seconds":', solver.getSolvedTime());
    if (hasPlan) results.writeln(',"objective":', $sign * solver.getObjValue(), ',"bound":', $sign * solver.getBestObjValue(), ',"gap":', solver.getMIPRelativeGap(), "}");
    else results.writeln(',"objective":null,"bound":null,"gap":null}');
  }
  results.close();
}
END
  lotsize run main.mod --threads 1 --time-limit "$seconds" >/dev/null 2>"$model/notes.txt"
  exports=("${instances[@]/#/$model/}")
  for name in "${rivals[@]}"; do
    node "$tools/rival-on-files.js" "$name" "$seconds" "${exports[@]/%/.mps}" >"$model/$name.jsonl"
  done
  others=()
  if [[ $model =~ ^(textbook|facility|cumulative|carry)$ ]]; then
    # These are problems that `solve` has too. Exit code 1 only means that some instance got no plan.
    lotsize batch "${instances[@]/%/.dat}" --set SetupCarryOver="$([[ $model == carry ]] && echo 1 || echo 0)" \
      --jobs 1 --threads 1 --time-limit "$seconds" -o "$model/solve.jsonl" >/dev/null 2>&1 || (($? == 1))
    others=(solve)
  fi
  tabulate trigeiro "$model" '' "${rivals[@]}" "${others[@]}"
done
