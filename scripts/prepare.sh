# shellcheck shell=sh
# What parallel.sh and slurm.sh do first. Each reads this file with its own arguments, after it has
# set $scripts and defined usage. It leaves $shards, $output, and the arguments of solve in "$@".

fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

is_positive() {
  case $1 in '' | 0* | *[!0-9]* | ??????????*) return 1 ;; esac
}

if [ $# -lt 3 ] || ! is_positive "$1"; then
  usage >&2
  exit 2
fi
# shellcheck disable=SC2034
shards=$1
case $2 in -*) output=./$2 ;; *) output=$2 ;; esac
shift 2

for argument; do
  case $argument in
    - | /dev/stdin) fail "shards cannot share standard input" ;;
    -o* | --output | --output=* | --shard | --shard=* | --resume)
      fail "leave out $argument, which is set for each shard"
      ;;
  esac
done

export HAMCOMP="${HAMCOMP:-${scripts:?}/../hamcomp}"
# This builds the jar once, and where that can be done: a compute node may be unable to.
"$HAMCOMP" --version >/dev/null
mkdir -p "$output.shards"
