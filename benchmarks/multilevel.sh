#!/usr/bin/env bash
# A folder of multi-level .dat files: each one's plan and bound, ours beside the peers'.
# Usage: benchmarks/multilevel.sh FOLDER [SECONDS]
#   LIST, RIVALS   as for rules.sh
# Every answer is compared with FOLDER/bounds.csv (name,best,bound), if there is one.
if [[ ! -d ${1:-} ]]; then
  echo "usage: $0 FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

select_files "$1"
select_rivals
race "${2:-10}" "${rivals[@]}"
tabulate instances "$scratch" "$1/bounds.csv" "${rivals[@]}"
tabulate trigeiro "$scratch" "$1/bounds.csv" "${rivals[@]}"
