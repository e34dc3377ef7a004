#!/bin/sh
# Solves or continues one shard for parallel.sh and slurm.sh:
#   shard.sh I N DIRECTORY THREADS ARGUMENT...
# THREADS applies unless the arguments have --threads.
# Succeeds if the shard is complete, whatever its records say; merge gives the status of the run.
set -eu

hamcomp=${HAMCOMP:-$(dirname "$0")/../hamcomp}
shard=$1/$2
file=$3/shard-$1
threads=--threads=$4
shift 4
for argument; do
  case $argument in
    --) break ;;
    --threads | --threads=*) threads= ;;
  esac
done

# Status 2 means a bad graph, but also a refusal to resume. Only a run that was accepted rewrites
# the journal, so its age keeps the complete shard of other input from passing for this one.
[ ! -f "$file.run" ] || touch -t 200001010000 "$file.run"
"$hamcomp" solve --shard "$shard" -o "$file" --resume ${threads:+"$threads"} "$@" || true
[ -f "$file.run" ] && [ -n "$(find "$file.run" -mtime -365)" ] && tail -n 1 "$file.run" | grep -q '^done '
