#!/usr/bin/env bash
# Our plans beside the best published ones.
# Usage: benchmarks/published.sh plain|carry-over FOLDER BEST.csv [SECONDS]   Trigeiro's instances, and a table "name,best"
#        benchmarks/published.sh pigments FOLDER [SECONDS]                    .psp files, which end with their best cost
if [[ ! -d ${2:-} || ! ($1 == pigments || ($1 =~ ^(plain|carry-over)$ && -f ${3:-})) ]]; then
  echo "usage: $0 plain|carry-over FOLDER BEST.csv [SECONDS], or $0 pigments FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

files=()
if [[ $1 != pigments ]]; then
  best=$3 seconds=${4:-5}
  while IFS=, read -r name _; do files+=("$2/$name"); done < <(tail -n +2 "$best")
  if [[ $1 == carry-over ]]; then
    mkdir "$scratch/instances"
    add_rule carryOver "$scratch/instances" "${files[@]}"
    files=("$scratch"/instances/*)
  fi
else
  best=$scratch/best.csv seconds=${3:-20}
  echo name,best >"$best"
  for file in "$2"/*.psp; do
    lotsize convert "$file" "$scratch/readable.json" >/dev/null || continue
    rm "$scratch/readable.json"
    files+=("$file")
    echo "$(basename "$file"),$(tr -d '\r' <"$file" | awk 'NF { last = $NF } END { print last }')" >>"$best"
  done
fi
race "$seconds"
tabulate published "$scratch" "$best"
