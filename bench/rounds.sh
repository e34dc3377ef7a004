# shellcheck shell=bash
# How bench/run times commands. A row enters its contestants, races them, and prints ratios.
# All files go to the folder $work.
: "${work:?}"
contestants=()
declare -A label_of command_of

fail() {
  echo "bench/run: $1" >&2
  exit 1
}

# enter NAME LABEL COMMAND... adds a contestant to the next race.
enter() {
  contestants+=("$1")
  label_of[$1]=$2
  command_of[$1]=$(printf '%q ' "${@:3}")
  : >"$work/$1.times"
}

# Reads a number from each line, and prints their median and range with so many decimals.
summary() {
  sort -g | awk -v f="%.$1f" '{x[NR] = $1} END {
    printf f, (x[int((NR + 1) / 2)] + x[int(NR / 2) + 1]) / 2
    if (NR > 1) printf " (" f " to " f ")", x[1], x[NR]}'
}

# race ROUNDS runs the contestants in turn, and prints their times. The last output of each stays in
# $work/NAME.out, and each round finds $work/round empty. A status other than 0 or $tolerated ends
# the benchmark.
race() {
  local round name status
  for ((round = 0; round < ${REPEAT:-$1}; round++)); do
    rm -rf "$work/round" && mkdir "$work/round"
    for name in "${contestants[@]}"; do
      status=0
      rm -f "$work/$name.out"
      eval "/usr/bin/time -q -a -o \"\$work/\$name.times\" -f '%e %U %S %M' ${command_of[$name]}" \
        </dev/null >"$work/$name.out" 2>"$work/errors" || status=$?
      ((status == 0 || status == ${tolerated:-0})) ||
        fail "${label_of[$name]}: status $status: $(tail "$work/errors")"
    done
  done
  for name in "${contestants[@]}"; do
    printf '%-58s %s s, CPU %s s, %s MB\n' "${label_of[$name]}" \
      "$(cut -d ' ' -f 1 "$work/$name.times" | summary 2)" \
      "$(awk '{print $2 + $3}' "$work/$name.times" | summary 2)" \
      "$(awk '{print $4 / 1024}' "$work/$name.times" | summary 0)"
  done
  contestants=()
}

# ratio LABEL NAME NAME [memory] compares two contestants of the last race, round by round.
ratio() {
  local column=1
  [[ ${4:-} != memory ]] || column=4
  printf '%-58s %s\n' "$1" "$(paste -d ' ' "$work/$2.times" "$work/$3.times" |
    awk -v c="$column" '{print $c / ($(c + 4) > 0 ? $(c + 4) : 0.01)}' | summary 2)"
}
