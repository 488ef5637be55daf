#!/usr/bin/env bash
# Time and memory to a gap of 0.5% with one rule after another added, as instances over 52 periods grow in items.
# Usage: benchmarks/rules-growth.sh [SECONDS]
#   RULES   as for rules.sh; or receipts, lostSales, shortfall, and planning for those three together; or fiveMachines
#   ITEMS   a list of sizes (default: 1000 10000)
source "$(dirname "$0")/common.sh"

names=()
for items in ${ITEMS:-1000 10000}; do
  lotsize generate --items "$items" --periods 52 --utilisation 0.9 -o "$scratch/$items.dat"
done
for rule in ${RULES:-maxStock maxLot minLot batchSize mix storage receipts lostSales shortfall planning carryOver}; do
  mkdir "$scratch/$rule"
  for items in ${ITEMS:-1000 10000}; do
    add_rule "$rule" "$scratch/$rule" "$scratch/$items.dat"
    measured "$rule-$items" solve "$scratch/$rule/$items.dat" --json --threads 1 --gap 0.005 --time-limit "${1:-150}" \
      >"$scratch/$rule-$items.json"
    if ! grep -q '"status": *"optimal"' "$scratch/$rule-$items.json"; then
      say "$rule with $items items did not reach the gap"
      exit 1
    fi
  done
done
tabulate scaling "$scratch" "${names[@]}"
