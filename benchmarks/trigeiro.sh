#!/usr/bin/env bash
# A folder of Trigeiro's instances: ours beside the baseline and the best free peers, one thread each.
# Usage: benchmarks/trigeiro.sh FOLDER [SECONDS]
#   LIST     a file with one instance's name a line, or "all" (default: FOLDER/benchmark-list.txt, else all)
#   RIVALS   any of highs, scip, cbc, baseline and facility-location, or "" for none
#            (default: highs and scip where they are installed, and baseline)
#   PROFILE  an .svg file to draw a performance profile in
# Every answer is compared with FOLDER/bounds.csv (name,best,bound), if there is one.
if [[ ! -d ${1:-} ]]; then
  echo "usage: $0 FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

read -ra rivals <<<"${RIVALS-$(installed highs scip) baseline}"
select_files "$1"
race "${2:-20}" "${rivals[@]}"
tabulate trigeiro "$scratch" "$1/bounds.csv" "${rivals[@]}"
if [[ -n ${PROFILE:-} ]]; then node "$tools/profile.js" "$scratch" lotsize "${rivals[@]}" >"$PROFILE"; fi

if ((${#rivals[@]} > 0)); then
  mapfile -t proved < <(sed -n "s|^{\"instance\":\"\([^\"]*\)\",\"status\":\"optimal\".*|\1|p" "$scratch/${rivals[0]}.jsonl")
  say "lotsize again, with a process for each file that ${rivals[0]} proves"
  node "$tools/apart.js" "${2:-20}" "${proved[@]/#/$1/}" >"$scratch/apart.jsonl"
  tabulate apart "$scratch" "${rivals[@]}"
fi
