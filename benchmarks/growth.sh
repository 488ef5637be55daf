#!/usr/bin/env bash
# Time and memory to a gap of 0.05% as instances grow in items and in periods, ours beside the peers.
# Usage: benchmarks/growth.sh [SECONDS]
#   SIZES    a list of ITEMSxPERIODS
#   RIVALS   as for rules.sh
source "$(dirname "$0")/common.sh"

seconds=${1:-60}
sizes=${SIZES:-100x52 1000x52 10000x52 300x26 300x104 300x416}
gap=0.0005

# measure_rival NAME SIZE: keeps its answer, and the most kilobytes that its solver was seen to hold.
measure_rival() {
  local result=$scratch/$2-$1 peak=0
  # A solver can overrun its limit by far on a large model. It gets a process group, so that it can be ended.
  local deadline=$((SECONDS + 2 * seconds + 40))
  set -m
  GAP=$gap TMPDIR=$scratch node "$tools/rival.js" "$1" "$seconds" "$scratch/$2.dat" >"$result.json" 2>"$result.log" &
  local group=$!
  disown
  set +m
  while kill -0 "$group" 2>/dev/null; do
    ((SECONDS < deadline)) || kill -KILL -- "-$group" || true
    # The first process only writes the model, unless it is the baseline.
    peak=$(ps -A -o pgid=,pid=,rss= | awk -v group="$group" -v name="$1" -v peak="$peak" '
      $1 == group && ($2 != group || name == "baseline") && $3 > peak { peak = $3 }
      END { print peak }')
    sleep 0.2
  done
  echo "$peak" >"$result.kilobytes"
}

select_rivals
for size in $sizes; do
  file=$scratch/$size.dat
  lotsize generate --items "${size%x*}" --periods "${size#*x}" --utilisation 0.95 -o "$file"
  measured "$size-lotsize" solve "$file" --json --threads 1 --gap $gap --time-limit "$seconds" >"$scratch/$size-lotsize.json" ||
    (($? == 1)) # No plan, which the table shows.
  for name in "${rivals[@]}"; do measure_rival "$name" "$size"; done
done
tabulate growth "$scratch" "$sizes" "${rivals[@]}"
