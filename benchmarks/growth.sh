#!/usr/bin/env bash
# Time and memory to a gap of 0.05% as instances grow in items and in periods, ours beside the baseline.
# Usage: benchmarks/growth.sh [SECONDS]
#   SIZES   a list of ITEMSxPERIODS
source "$(dirname "$0")/common.sh"

seconds=${1:-60}
sizes=${SIZES:-100x52 1000x52 10000x52 300x26 300x104 300x416}
gap=0.0005

# measure NAME SCRIPT ARGUMENTS…: keeps the process's output, and its time and memory.
measure() {
  local name=$scratch/$1
  shift
  USAGE_FILE=$name.usage node --import "$tools/peak-memory.js" "$@" >"$name.json" 2>"$name.log" &
  local solver=$!
  # HiGHS can overrun its limit by far on a large model.
  (for ((tick = 0; tick < 2 * seconds + 10; tick++)); do sleep 1; done && kill "$solver") >/dev/null 2>&1 &
  local watchdog=$!
  wait "$solver" || true
  kill "$watchdog" 2>/dev/null || true
}

for size in $sizes; do
  say "$size"
  file=$scratch/$size.dat
  lotsize generate --items "${size%x*}" --periods "${size#*x}" --utilisation 0.95 -o "$file"
  measure "$size-lotsize" "$root/bin/lotsize.js" solve "$file" --json --threads 1 --gap $gap --time-limit "$seconds"
  GAP=$gap measure "$size-baseline" "$tools/rival.js" baseline "$seconds" "$file"
done
# shellcheck disable=SC2086
tabulate growth "$scratch" $sizes
