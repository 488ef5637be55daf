#!/usr/bin/env bash
# What a plan of 10,000 items over 52 periods costs to report and to explain. It needs chromium.
# Usage: benchmarks/report.sh
#   SECONDS_TO_SOLVE   for each plan; 40 by default
source "$(dirname "$0")/common.sh"

cd "$scratch"
lotsize generate --plant --items 10000 --periods 52 -o generated.json
lotsize convert generated.json plant.json --set LostSaleCost=100 2>/dev/null
node "$tools/erp-export.js" 200000 export.xlsx
lotsize convert export.xlsx orders.json --bucket week --set Capacity=9000 --set BacklogCost=20 --set FinalBacklogCost=100 2>/dev/null

for name in plant orders; do
  say "$name"
  lotsize solve "$name.json" --time-limit "${SECONDS_TO_SOLVE:-40}" -o "$name-plan.json" >/dev/null
  node "$tools/time-report.js" "$name.json" "$name-plan.json" "$name.html" "$(command -v chromium)"
  item=$(node -p "require('./$name-plan.json').items.at(-1)")
  echo "why, for a raw material: $(median_seconds 3 lotsize why "$name.json" "$name-plan.json" --item "$item") s"
  echo "simulate: $(median_seconds 1 lotsize simulate "$name.json" "$name-plan.json" --variation 0.2) s"
done
echo "why, for an order: $(median_seconds 3 lotsize why orders.json orders-plan.json --order SO7) s"
