#!/bin/sh
#SBATCH --job-name=hamcomp
#SBATCH --nodes=1
#SBATCH --ntasks=1
#
# Submits a census as a Slurm job array, and a job that merges the shards.
# Run it again after a time limit or a node failure and it continues.
set -eu

# Slurm runs a copy of this file, so the task is told where the scripts are.
if [ "${1:-}" = --task ]; then
  scripts=$2 tasks=$3 shards=$4 directory=$5
  shift 5
  status=0
  shard=$SLURM_ARRAY_TASK_ID
  while [ "$shard" -lt "$shards" ]; do
    "$scripts/shard.sh" "$shard" "$shards" "$directory" "${SLURM_CPUS_PER_TASK:-1}" "$@" || status=2
    shard=$((shard + tasks))
  done
  exit "$status"
elif [ "${1:-}" = --merge ]; then
  exec "$HAMCOMP" merge -o "$2" -- "$2.shards"
fi

usage() {
  cat <<'END'
usage: slurm.sh SHARDS OUTPUT INPUT... [options of hamcomp solve]
  SLURM_OPTIONS='--time=4:00:00 --mem=8G' scripts/slurm.sh 200 results.txt census/ --format lcf
SLURM_OPTIONS holds further options of sbatch; of --array=0-199%20 only the throttle is used.
HAMCOMP sets the command.
END
}

scripts=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=prepare.sh
. "$scripts/prepare.sh"

# An index must be below MaxArraySize, so beyond that many shards each task takes several in turn.
limit=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" {print $3}')
[ "$limit" != 0 ] || fail "this cluster has no job arrays: MaxArraySize is 0"
is_positive "$limit" || limit=1001
tasks=$((shards < limit ? shards : limit))

# The user's array is taken out of the options, or it would make an array of the merge too.
set -f
array=${SBATCH_ARRAY_INX:-}
unset SBATCH_ARRAY_INX
options='' previous=''
for option in ${SLURM_OPTIONS:-}; do
  case $previous:$option in
    -a:* | --array:* | *:--array=* | *:-a?*) array=$option ;;
    *:-a | *:--array) ;;
    *) options="$options $option" ;;
  esac
  previous=$option
done
case $array in *%*) throttle=%${array#*%} ;; *) throttle= ;; esac

submit() {
  # shellcheck disable=SC2086
  sbatch --parsable --export=ALL $options "$@"
}
# A percent sign in the name of a log starts a pattern, unless it is doubled.
logs=$(printf '%s\n' "$output.shards" | sed 's/%/%%/g')
array=$(submit --array="0-$((tasks - 1))$throttle" --output="$logs/log-%a" \
  "$scripts/slurm.sh" --task "$scripts" "$tasks" "$shards" "$output.shards" "$@")
merge=$(submit --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
  --output="$logs/log-merge" "$scripts/slurm.sh" --merge "$output")
echo "submitted the array ${array%%;*} and the merge ${merge%%;*}; the logs are in $output.shards"
