#!/bin/sh
# Usage: run.sh FUZZ_BUILD GNOMON [SECONDS [TARGET...]]
# Without SECONDS, each target makes a short seeded run from the seeds alone. With SECONDS, it goes
# on from the corpus in FUZZ_BUILD/corpus. An input that fails is saved in FUZZ_BUILD.
set -eu
here=$(dirname "$0")
build=$1
gnomon=$2
seconds=${3:-}
shift $(($# < 3 ? $# : 3))
targets=${*:-notation shadowprover tptp checker marker}

# The checker's seeds are the results of the readers' seeds, so they never go stale.
write_results() {
  mkdir -p "$1"
  "$gnomon" prove --json --work 2000000 --answers 3 "$here"/seeds/notation/* "$here"/seeds/shadowprover/* "$here"/seeds/tptp/* |
    grep -E '"status":"(proved|refuted)"' | split --lines=1 - "$1/result-"
  [ -s "$1/result-aa" ]
}

for target in $targets; do
  corpus=$build/corpus/$target
  seeds=$here/seeds/$target
  longest=2048
  runs=1000
  if [ "$target" = checker ]; then
    seeds=$build/results
    longest=32768
    runs=400
    write_results "$seeds"
  fi
  [ "$target" != marker ] || runs=300
  if [ -z "$seconds" ]; then
    corpus=$(mktemp -d "$build/short-run.XXXXXX")
    length="-seed=1 -runs=$runs"
  else
    mkdir -p "$corpus"
    length=-max_total_time=$seconds
  fi
  echo "Fuzzing: $target"
  # shellcheck disable=SC2086
  "$build/bin/fuzz_$target" $length -max_len=$longest -len_control=0 -timeout=60 -verbosity=0 \
    -print_funcs=0 -print_final_stats=1 -dict="$here/words.dict" \
    -artifact_prefix="$build/" "$corpus" "$seeds"
  [ -n "$seconds" ] || rm -r "$corpus"
done
