#!/usr/bin/env bash
# Time and memory to convert a generated plant of 52 periods, and to check a plan for it.
# Usage: benchmarks/plants.sh
#   ITEMS   a list of sizes
source "$(dirname "$0")/common.sh"

cd "$scratch"
names=()
for items in ${ITEMS:-2500 10000 40000}; do
  lotsize generate --plant --items "$items" --periods 52 -o "plant-$items.json"
  lotsize solve "plant-$items.json" --method lot-for-lot --time-limit 600 -o "plan-$items.json" >/dev/null
done
for items in ${ITEMS:-2500 10000 40000}; do
  measured "convert-$items" convert "plant-$items.json" plant.dat --force
done
for items in ${ITEMS:-2500 10000 40000}; do
  measured "check-$items" check "plant-$items.json" "plan-$items.json"
done
tabulate scaling "$scratch" "${names[@]}"
