#!/usr/bin/env bash
# Time and memory to load an instance of 52 periods from each format, and to write it out again as .dat.
# Usage: benchmarks/sheets.sh
#   ITEMS             a list of sizes
#   LINES_OF_ORDERS   a list of sizes for an ERP export of 10,000 items, which is inspected
source "$(dirname "$0")/common.sh"

cd "$scratch"
names=()
for format in dat json csv xlsx; do
  for items in ${ITEMS:-2500 10000 40000}; do
    lotsize generate --items "$items" --periods 52 -o generated.dat --force
    lotsize convert generated.dat wanted.dat --force 2>/dev/null
    lotsize convert generated.dat "sheet.$format" --force 2>/dev/null
    measured "$format-$items" convert "sheet.$format" loaded.dat --force
    cmp wanted.dat loaded.dat
  done
done
for lines in ${LINES_OF_ORDERS:-20000 200000}; do
  node "$tools/erp-export.js" "$lines" export.xlsx
  measured "erp-$lines" inspect export.xlsx --bucket week >/dev/null
done
tabulate scaling "$scratch" "${names[@]}"
