# shellcheck shell=bash
# Sourced by each benchmark: builds the tools, and gives a scratch folder and the commands to run.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
tools=$root/build
(
  cd "$root"
  node build.js
  npx esbuild benchmarks/src/{rival,tabulate,peak-memory}.ts --outdir="$tools" --bundle --platform=node --format=esm \
    --packages=external --log-level=warning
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
say() { echo "$*" >&2; }

# median_seconds RUNS COMMAND…: the median wall time of a whole process.
median_seconds() {
  local runs=$1 TIMEFORMAT=%R
  shift
  for ((run = 0; run < runs; run++)); do
    { time "$@" >/dev/null 2>&1; } 2>&1 || exit
  done | sort -n | sed -n "$(((runs + 1) / 2))p"
}
