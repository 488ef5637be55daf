#!/usr/bin/env bash
# Random mixes of every feature, through each interface, beside native HiGHS on our own export. The worst ratios come first.
# Usage: benchmarks/mixes.sh [SECONDS]
#   SEEDS   a list (default: 1 to 10)
#   WAYS    some of batch, solve, run and library (default: all)
#   ONLY    a pattern for the instances, such as "*-small-*"
if ! command -v highs >/dev/null; then
  echo "$0 needs highs on the path" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

seconds=${1:-20}
read -ra seeds <<<"${SEEDS:-$(echo {1..10})}"
read -ra ways <<<"${WAYS:-batch solve run library}"
cd "$scratch"
node "$tools/write-mixes.js" . "${seeds[@]}"
for seed in "${seeds[@]}"; do
  node "$tools/changeovers.js" $((4 + seed % 3)) $((5 + seed % 4)) 1 "$seed" >"changeovers-small-$seed.dat"
  lotsize generate --plant --items 10 --periods 6 --seed "$seed" -o plant.json --force >/dev/null
  node "$tools/plant-mix.js" plant.json lots >"plant-small-$seed.json"
done

say highs
files=()
exports=()
for file in ${ONLY:-*-*-*}; do
  # A lot that nothing limits has no M, and then there is no export.
  lotsize convert "$file" "${file%.*}.mps" >/dev/null 2>&1 || { say "$file has no export" && continue; }
  answer=$(node "$tools/rival-on-files.js" highs "$seconds" "${file%.*}.mps")
  [[ $answer == *'"optimal"'* || $answer == *'"infeasible"'* ]] || { say "HiGHS does not prove $file" && continue; }
  echo "$answer" >>highs.jsonl
  files+=("$file")
  exports+=("${file%.*}.mps")
done
for way in "${ways[@]}"; do
  say "$way"
  case $way in
    batch) race "$seconds" 2>/dev/null && mv lotsize.jsonl batch.jsonl ;;
    solve) node "$tools/apart.js" "$seconds" "${files[@]}" >solve.jsonl ;;
    run) node "$tools/apart.js" "$seconds" "${exports[@]}" >run.jsonl ;;
    library) node "$tools/library.js" "$seconds" "${files[@]}" >library.jsonl ;;
  esac
done
tabulate mixes . "${ways[@]}"
