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
seconds=${2:-20}
race "$seconds"

# A machine's speed drifts, so the process that we get for a file runs straight after the rivals' on it.
for file in "${files[@]}"; do
  proved=false
  for name in "${rivals[@]}"; do
    answer=$(rival "$name" "$seconds" "$file")
    echo "$answer" >>"$scratch/$name.jsonl"
    say "$name: ${file##*/}"
    if [[ $answer == *'"status":"optimal"'* ]]; then proved=true; fi
  done
  if $proved; then node "$tools/apart.js" "$seconds" "$file" >>"$scratch/apart.jsonl"; fi
done

tabulate trigeiro "$scratch" "$1/bounds.csv" "${rivals[@]}"
if [[ -f $scratch/apart.jsonl ]]; then tabulate apart "$scratch" "${rivals[@]}"; fi
if [[ -n ${PROFILE:-} ]]; then node "$tools/profile.js" "$scratch" lotsize "${rivals[@]}" >"$PROFILE"; fi
