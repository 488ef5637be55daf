#!/usr/bin/env bash
# Trigeiro's instances with one rule after another added, ours beside the peers.
# Usage: benchmarks/rules.sh FOLDER [SECONDS]
#   RULES    any of maxStock, maxLot, minLot, batchSize, mix, storage and backlog (default: all of these); or carryOver or twoMachines
#   LIST     as for trigeiro.sh
#   RIVALS   any of highs, scip and baseline, or "" for none (default: highs and scip where they are installed, else baseline)
if [[ ! -d ${1:-} ]]; then
  echo "usage: $0 FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

select_rivals
select_files "$1"
plain_files=("${files[@]}")
results=$scratch
for rule in ${RULES:-maxStock maxLot minLot batchSize mix storage backlog}; do
  echo "With $rule"
  folder=$results/$rule
  mkdir -p "$folder/instances"
  add_rule "$rule" "$folder/instances" "${plain_files[@]}"
  files=("$folder"/instances/*)
  scratch=$folder race "${2:-10}" "${rivals[@]}"
  tabulate trigeiro "$folder" '' "${rivals[@]}"
done
