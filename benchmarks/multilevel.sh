#!/usr/bin/env bash
# A folder of multi-level .dat files: each one's plan and bound, ours beside native HiGHS's, or else the baseline's.
# Usage: benchmarks/multilevel.sh FOLDER [SECONDS]
#   LIST   as for trigeiro.sh
# Every answer is compared with FOLDER/bounds.csv (name,best,bound), if there is one.
if [[ ! -d ${1:-} ]]; then
  echo "usage: $0 FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

select_files "$1"
peer=$(best_peer)
race "${2:-10}" "$peer"
tabulate instances "$scratch" "$1/bounds.csv" "$peer"
tabulate trigeiro "$scratch" "$1/bounds.csv" "$peer"
