#!/usr/bin/env bash
# A generated plant through `solve`, and through `run` as benchmarks/models/plant.mod, with the same time on one thread.
# Usage: benchmarks/plant-model.sh [SECONDS]
#   ITEMS   (default: 300)
#   SEEDS   a list (default: 1 2)
source "$(dirname "$0")/common.sh"

cd "$scratch"
limits=(--threads 1 --time-limit "${1:-20}" -o results.csv)
for seed in ${SEEDS:-1 2}; do
  lotsize generate --plant --items "${ITEMS:-300}" --periods 52 --seed "$seed" -o "solve-$seed.json" >/dev/null
  node "$tools/plant-data.js" "solve-$seed.json" >"run-$seed.dat"
  lotsize batch "solve-$seed.json" --set ShelfLife=infinity --objective total "${limits[@]}"
  lotsize batch "run-$seed.dat" --model "$root/benchmarks/models/plant.mod" "${limits[@]}"
done
