#!/bin/sh
# Solves a census in shards with GNU parallel, and merges them.
# Run it again after a crash and it continues. The exit status is that of hamcomp solve.
set -eu

usage() {
  cat <<'END'
usage: parallel.sh SHARDS OUTPUT INPUT... [options of hamcomp solve]
  scripts/parallel.sh 16 results.txt census/ --format lcf
JOBS sets how many shards run at once: a number, 0 for all, or a share of the cores such as 50%,
+1 or -1 (default: 100%). Each has one thread, unless --threads is given. HAMCOMP sets the command.
END
}

scripts=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# shellcheck source-path=SCRIPTDIR source=prepare.sh
. "$scripts/prepare.sh"
command -v parallel >/dev/null || fail "GNU parallel is not installed"

# The shards divide the memory, so JOBS is needed as a number. Its forms are those of --jobs.
jobs=${JOBS:-100%}
number=${jobs#[+-]}
number=${number%\%}
[ "$number" = 0 ] || is_positive "$number" || jobs=malformed
cores=$(parallel --number-of-threads)
case $jobs in
  malformed | [+-]*%) fail "JOBS is a number or a share of the cores, such as 4 or 50%, not '$JOBS'" ;;
  0) jobs=$shards ;;
  *%) jobs=$((cores * number / 100)) ;;
  [+-]*) jobs=$((cores + jobs)) ;;
esac
[ "$jobs" -ge 1 ] || jobs=1
[ "$jobs" -le "$shards" ] || jobs=$shards
# Together they get the launcher's 70%. The JVM takes a fraction, which many jobs need.
share=$((70000 / jobs))
JAVA_OPTS="-XX:MaxRAMPercentage=$((share / 1000)).$(printf %03d $((share % 1000))) ${JAVA_OPTS:-}"
export JAVA_OPTS

# Prints the words as sh would read them, each followed by a continued line.
quote() {
  for word; do
    case $word in
      *\'*) printf '%s\n' "$word" | sed -e "s/'/'\\\\''/g" -e "1s/^/'/" -e "\$s/\$/' \\\\/" ;;
      *) printf "'%s' \\\\\n" "$word" ;;
    esac
  done
}

# GNU parallel rewrites {}, {= =}, ::: and the like wherever they stand in a command, so the command
# is kept in a file, and parallel supplies only the number of the shard.
HAMCOMP_SHARD=$(mktemp)
export HAMCOMP_SHARD
trap 'rm -f "$HAMCOMP_SHARD"' EXIT
trap 'exit 130' INT
trap 'exit 143' TERM
# shellcheck disable=SC2016
{
  quote exec "$scripts/shard.sh"
  printf '"$1" '
  quote "$shards" "$output.shards" 1 "$@"
  echo
} >"$HAMCOMP_SHARD"
# shellcheck disable=SC2016
seq 0 $((shards - 1)) | parallel --jobs "$jobs" 'sh "$HAMCOMP_SHARD" {}' ||
  fail "some shards are unfinished; what is done is kept in $output.shards"
"$HAMCOMP" merge -o "$output" -- "$output.shards"
