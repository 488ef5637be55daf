#!/usr/bin/env bash
# Hard instances on one thread and on two.
# Usage: benchmarks/threads.sh FILES…
#   LIMIT   in seconds (default: 60)
if [[ ! -f ${1:-} ]]; then
  echo "usage: $0 FILES…" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

solve_on() { lotsize batch "$file" --jobs 1 --threads "$1" --time-limit "${LIMIT:-60}" -o "$scratch/$2.jsonl" >/dev/null; }
for file in "$@"; do
  solve_on 1 one
  solve_on 2 two
  solve_on 1 other &
  solve_on 1 paired
  wait $!
done
tabulate threads "$scratch"
