#!/usr/bin/env bash
# Generated instances with changeovers. The peers get six times our limit.
# Usage: benchmarks/changeovers.sh [SECONDS]
#   SIZES   a list of ITEMSxPERIODSxMACHINES (default: 15x10x1 25x15x1)
#   SEEDS   a list (default: 1 2)
#   RIVALS  as for rules.sh
source "$(dirname "$0")/common.sh"

files=()
for size in ${SIZES:-15x10x1 25x15x1}; do
  for seed in ${SEEDS:-1 2}; do
    IFS=x read -r items periods machines <<<"$size"
    files+=("$scratch/$size-$seed.dat")
    node "$tools/changeovers.js" "$items" "$periods" "$machines" "$seed" >"${files[-1]}"
  done
done
race "${1:-10}"
select_rivals
run_rivals $((6 * ${1:-10})) "${rivals[@]}"
tabulate instances "$scratch" '' "${rivals[@]}"
