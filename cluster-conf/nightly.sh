#!/usr/bin/env bash
# Judges each wafer lot's measured defects on a stored model.
#
#   nightly.sh STUDY MODEL LOTS RESULTS [OPTION...]
#
# LOTS is a folder with one table for each lot, named .csv, .csv.gz or .parquet in any letter case. Lot A17.csv goes
# to RESULTS/lot=A17, and a lot that is already there costs a few seconds.
# The options go to dprom: --set require.yield=0.9, say.
# The exit status is 1 after any fault, else 2 after any bad input or without lots,
# else 3 if any lot misses a requirement, else 0.
# On a cluster, set DPROM to a script that runs: spark-submit OPTIONS dprom.jar "$@"
set -uo pipefail

if (($# < 4)); then
  sed -n '2,11s/^# \{0,1\}//p' "$0" >&2
  exit 2
fi
study=$1 model=$2 results=$4
lots=$(CDPATH='' cd -- "$3" && pwd) || exit 2
shift 4
dprom=${DPROM:-$(dirname "$0")/../dprom}

# A scheduler's SIGTERM reaches this script alone, so it is passed on.
trap 'kill "${running:-}" 2>/dev/null; wait; exit 143' TERM INT

worst=0 judged=0
shopt -s nullglob nocasematch
for table in "$lots"/*; do
  name=${table##*/}
  if [[ ! $name =~ ^(.+)\.(csv|csv\.gz|parquet)$ ]]; then
    echo "skipped $name: the name of a lot ends in .csv, .csv.gz or .parquet" >&2
    continue
  fi
  lot=${BASH_REMATCH[1]} judged=$((judged + 1))
  quote="'"
  "$dprom" simulate "$study" --model "$model" --out "$results/lot=$lot" \
    --set "sampling={method: list, file: '${table//$quote/$quote$quote}'}" ${1+"$@"} &
  running=$!
  wait "$running"
  status=$?
  echo "lot $lot: exit status $status"
  ((status > 3)) && status=1
  ((status > 0 && (worst == 0 || status < worst))) && worst=$status
done
if ((judged == 0)); then
  echo "no lot was found in $lots" >&2
  exit 2
fi
exit "$worst"
