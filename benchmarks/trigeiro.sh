#!/usr/bin/env bash
# A folder of Trigeiro's instances: ours beside the baseline and the best free peers, one thread each.
# Usage: benchmarks/trigeiro.sh FOLDER [SECONDS]
#   LIST     a file with one instance's name a line, or "all" (default: FOLDER/benchmark-list.txt, else all)
#   RIVALS   any of baseline, facility-location and cbc, or "" for none (default: all that are installed)
# Every answer is compared with FOLDER/bounds.csv (name,best,bound), if there is one.
if [[ ! -d ${1:-} ]]; then
  echo "usage: $0 FOLDER [SECONDS]" >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

folder=$1
seconds=${2:-20}
list=${LIST:-$folder/benchmark-list.txt}
rivals=${RIVALS-baseline facility-location $(if command -v cbc >/dev/null; then echo cbc; fi)}
files=()
if [[ $list == all || (-z ${LIST:-} && ! -f $list) ]]; then
  files=("$folder"/*.[dD][aA][tT])
else
  while read -r name || [[ -n $name ]]; do
    if [[ -n $name ]]; then files+=("$folder/$name"); fi
  done < <(tr -d '\r' <"$list")
fi

say "lotsize: ${#files[@]} files, up to $seconds s each"
# Exit code 1 only means that some instance got no plan, which the table shows.
lotsize batch "${files[@]}" --jobs 1 --threads 1 --time-limit "$seconds" -o "$scratch/lotsize.jsonl" >/dev/null ||
  (($? == 1))
for name in $rivals; do
  say "$name"
  rival "$name" "$seconds" "${files[@]}" >"$scratch/$name.jsonl"
done
# shellcheck disable=SC2086
tabulate trigeiro "$scratch" "$folder/bounds.csv" $rivals
