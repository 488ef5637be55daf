#!/usr/bin/env bash
# The paper's three instances, ours beside the peers and the baseline, and the time that lotsize takes to start.
# Usage: benchmarks/paper.sh
source "$(dirname "$0")/common.sh"

files=("$root"/instances/*.dat)
run_baseline() { rival baseline 60 "${files[@]}" >"$scratch/baseline.jsonl"; }
run_lotsize() {
  rm -f "$scratch/lotsize.jsonl"
  lotsize batch "${files[@]}" --jobs 1 --threads 1 -o "$scratch/lotsize.jsonl"
}
echo 'D = [10 20]; S = 50; H = 1; CAP = 100;' >"$scratch/trivial.dat"

baseline=$(median_seconds 3 run_baseline)
ours=$(median_seconds 9 run_lotsize)
bare_node=$(median_seconds 21 node -e 0)
trivial=$(median_seconds 21 lotsize solve "$scratch/trivial.dat")
read -ra peers <<<"$(installed highs scip)"
run_rivals 60 "${peers[@]}"
tabulate paper "$scratch" "$baseline" "$ours" "$bare_node" "$trivial" "${peers[@]}"
