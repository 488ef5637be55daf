#!/usr/bin/env bash
# One hard instance on one thread and on every core, beside the baseline.
# Usage: benchmarks/threads.sh FILE [SECONDS]
if [[ ! -f ${1:-} ]]; then
  echo "usage: $0 FILE [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

seconds=${2:-60}
rival baseline "$seconds" "$1" >"$scratch/baseline.json"
lotsize solve "$1" --json --time-limit "$seconds" --threads 1 >"$scratch/one thread.json" || (($? == 1))
lotsize solve "$1" --json --time-limit "$seconds" >"$scratch/every core.json" || (($? == 1))
tabulate runs "$scratch" baseline 'one thread' 'every core'
