#!/bin/sh
# Solves a census in shards with GNU parallel, and merges them.
# Run it again after a crash and it continues. The exit status is that of hamcomp solve.
set -eu

usage() {
  cat >&2 <<'END'
usage: parallel.sh SHARDS OUTPUT INPUT... [options of hamcomp solve]
  scripts/parallel.sh 16 results.txt census/ --format lcf
JOBS sets how many shards run at once (default: one for each core), and HAMCOMP the command.
END
  exit 2
}

[ $# -ge 3 ] || usage
case $1 in '' | 0* | *[!0-9]*) usage ;; esac
shards=$1
output=$2
shift 2
for argument; do
  [ "$argument" != - ] || { echo "parallel.sh: shards cannot share standard input" >&2 && exit 2; }
done

scripts=$(dirname "$0")
export HAMCOMP="${HAMCOMP:-$scripts/../hamcomp}"
jobs=${JOBS:-$(parallel --number-of-threads)}
[ "$jobs" -le "$shards" ] || jobs=$shards
export JAVA_OPTS="-XX:MaxRAMPercentage=$((70 / jobs + 1)) ${JAVA_OPTS:-}"

"$HAMCOMP" --version >/dev/null
mkdir -p -- "$output.shards"
# The replacement string is one that no file name or LCF code holds, unlike {}.
if ! seq 0 $((shards - 1)) | parallel --jobs "$jobs" --quote -I '{shard number}' \
  "$scripts/shard.sh" '{shard number}' "$shards" "$output.shards" --threads 1 "$@"; then
  echo "parallel.sh: some shards are unfinished; what is done is kept in $output.shards" >&2
  exit 2
fi
exec "$HAMCOMP" merge -o "$output" -- "$output.shards"
