# shellcheck shell=bash
# Sourced by each benchmark: builds the tools, and gives a scratch folder and the commands to run.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
tools=$root/build
(
  cd "$root"
  node build.js
  npx esbuild benchmarks/src/{rival,rival-on-files,tabulate,peak-memory,add-rule,paper-data,changeovers,apart,library,profile,plant-mix,plant-data,erp-export,time-report}.ts \
    test/support/write-mixes.ts --entry-names='[name]' --outdir="$tools" --bundle --platform=node --format=esm \
    --packages=external --log-level=warning
  cp dist/*.wasm dist/report.js "$tools"
)

# Set KEEP to a new folder to keep each solver's results there.
if [[ -n ${KEEP:-} ]]; then
  scratch=$KEEP
  mkdir "$scratch"
else
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
fi

lotsize() { node "$root/bin/lotsize.js" "$@"; }
rival() { node "$tools/rival.js" "$@"; }
tabulate() { node "$tools/tabulate.js" "$@"; }
add_rule() { node "$tools/add-rule.js" "$@"; }
say() { echo "$*" >&2; }

# installed PROGRAMS…: prints those that are on the path.
installed() {
  local program
  for program in "$@"; do
    if command -v "$program" >/dev/null; then printf '%s ' "$program"; fi
  done
}

# select_rivals: fills `rivals` from $RIVALS, else with the peers that are installed, else with the baseline.
select_rivals() {
  local peers
  peers=$(installed highs scip)
  read -ra rivals <<<"${RIVALS-${peers:-baseline}}"
}

# median_seconds RUNS COMMAND…: the median wall time of a whole process.
median_seconds() {
  local runs=$1 TIMEFORMAT=%R
  shift
  for ((run = 0; run < runs; run++)); do
    { time "$@" >/dev/null 2>&1; } 2>&1 || exit
  done | sort -n | sed -n "$(((runs + 1) / 2))p"
}

# measured NAME ARGUMENTS…: runs lotsize, keeps its time and peak memory, and adds NAME to `names`.
measured() {
  names+=("$1")
  say "$1"
  USAGE_FILE=$scratch/$1.usage node --import "$tools/peak-memory.js" "$root/bin/lotsize.js" "${@:2}"
}

# select_files FOLDER: fills `files` from $LIST, else from FOLDER/benchmark-list.txt, else with every .dat file.
select_files() {
  local list=${LIST:-$1/benchmark-list.txt} name
  files=()
  if [[ $list == all || (-z ${LIST:-} && ! -f $list) ]]; then
    files=("$1"/*.[dD][aA][tT])
  else
    while read -r name || [[ -n $name ]]; do
      if [[ -n $name ]]; then files+=("$1/$name"); fi
    done < <(tr -d '\r' <"$list")
  fi
}

# race SECONDS RIVALS…: solves `files` with lotsize and then with each rival, on one thread.
race() {
  local seconds=$1
  say "lotsize: ${#files[@]} files, up to $seconds s each"
  # Exit code 1 only means that some instance got no plan, which the table shows.
  lotsize batch "${files[@]}" --jobs 1 --threads 1 --time-limit "$seconds" -o "$scratch/lotsize.jsonl" >/dev/null ||
    (($? == 1))
  run_rivals "$@"
}

# run_rivals SECONDS RIVALS…: solves `files` with each rival.
run_rivals() {
  local seconds=$1 name
  shift
  for name in "$@"; do
    say "$name"
    rival "$name" "$seconds" "${files[@]}" >"$scratch/$name.jsonl"
  done
}
