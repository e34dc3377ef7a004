#!/bin/sh
#SBATCH --job-name=hamcomp
#SBATCH --nodes=1
#SBATCH --ntasks=1
#
# Submits a census as a Slurm job array, one task a shard, and a job that merges the shards.
# Run it again after a time limit or a node failure and it continues.
set -eu

# Slurm runs a copy of this file, so the task is told where the scripts are.
if [ "${1:-}" = --task ]; then
  scripts=$2
  shards=$3
  directory=$4
  shift 4
  exec "$scripts/shard.sh" "$SLURM_ARRAY_TASK_ID" "$shards" "$directory" \
    --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
elif [ "${1:-}" = --merge ]; then
  exec "$HAMCOMP" merge -o "$2" -- "$2.shards"
fi

usage() {
  cat >&2 <<'END'
usage: slurm.sh SHARDS OUTPUT INPUT... [options of hamcomp solve]
  SLURM_OPTIONS='--time=4:00:00 --mem=8G' scripts/slurm.sh 200 results.txt census/ --format lcf
SLURM_OPTIONS holds further options of sbatch, and HAMCOMP sets the command.
END
  exit 2
}

[ $# -ge 3 ] || usage
case $1 in '' | 0* | *[!0-9]*) usage ;; esac
shards=$1
output=$2
shift 2

scripts=$(cd "$(dirname "$0")" && pwd)
export HAMCOMP="${HAMCOMP:-$scripts/../hamcomp}"
# This builds the jar, which a compute node may be unable to do.
"$HAMCOMP" --version >/dev/null
mkdir -p -- "$output.shards"

submit() {
  # shellcheck disable=SC2086
  sbatch --parsable --export=ALL ${SLURM_OPTIONS:-} "$@"
}
array=$(submit --array="0-$((shards - 1))" --output="$output.shards/log-%a" \
  "$scripts/slurm.sh" --task "$scripts" "$shards" "$output.shards" "$@")
merge=$(submit --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
  --output="$output.shards/log-merge" "$scripts/slurm.sh" --merge "$output")
echo "submitted the array ${array%%;*} and the merge ${merge%%;*}; the logs are in $output.shards"
