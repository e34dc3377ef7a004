#!/bin/sh
# Solves or continues one shard for parallel.sh and slurm.sh:
#   shard.sh I N DIRECTORY ARGUMENT...
# Succeeds if the shard is complete, whatever its records say; merge gives the status of the run.
set -eu

hamcomp=${HAMCOMP:-$(dirname "$0")/../hamcomp}
shard=$1/$2
file=$3/shard-$1
shift 3

# Status 2 means a bad graph, but also a refusal to resume. Only a run that was accepted rewrites
# the journal, so its age keeps the complete shard of other input from passing for this one.
[ ! -f "$file.run" ] || touch -t 200001010000 "$file.run"
"$hamcomp" solve --shard "$shard" -o "$file" --resume "$@" || true
[ -f "$file.run" ] && [ -n "$(find "$file.run" -mtime -365)" ] && tail -n 1 "$file.run" | grep -q '^done '
