#!/usr/bin/env bash
# Whole plants: the time to the first plan, the cost and the gap, with the time and the memory of the whole process.
# Usage: benchmarks/plants.sh [SECONDS] [FILE…]
#   With no files it generates plants of 52 periods.
#   ITEMS    a list of sizes (default: 100 1000)
#   MIXES    a list of rules of benchmarks/src/plant-mix.ts, each joined by "+" (default: see below)
#   THREADS  (default: 1)
source "$(dirname "$0")/common.sh"

seconds=${1:-10}
files=("${@:2}")
if ((${#files[@]} == 0)); then
  for items in ${ITEMS:-100 1000}; do
    lotsize generate --plant --items "$items" --periods 52 -o "$scratch/$items.json" >/dev/null
    for mix in ${MIXES:-none lots lots+soft lots+soft+carry}; do
      files+=("$scratch/$items-$mix.json")
      node "$tools/plant-mix.js" "$scratch/$items.json" "$mix" >"${files[-1]}"
    done
  done
fi

names=()
for file in "${files[@]}"; do
  name=$(basename "$file")
  # Exit code 1 only means that there is no plan, which the table shows.
  measured "$name" solve "$file" --threads "${THREADS:-1}" --time-limit "$seconds" --json >"$scratch/$name.result" || (($? == 1))
done
tabulate plants "$scratch" "${names[@]}"
