# shellcheck shell=bash
# Compares the built product with the data in ../shared, which keep their own licences. Source it after checks.sh.

SHARED="$ROOT/../shared"

# The arguments are a name, the folder of ../shared that it needs, and a command.
check_with_data() {
  if [ ! -d "$SHARED/$2" ]; then
    skip "$1" "../shared/${2%%/*} is missing"
  elif ! command -v python3 >/dev/null; then
    skip "$1" "Python 3 is missing"
  else
    check "$1" "${@:3}"
  fi
}

compare_corpus() {
  "$ROOT/perron" batch "$SHARED/corpus/$1.csv" --format jsonl | python3 "$SHARED/corpus/compare.py" "$SHARED/corpus/$1.expected.jsonl"
}

check_with_data "the published models of COMPADRE and COMADRE" corpus compare_corpus open
check_with_data "the awkward models" corpus compare_corpus awkward
check_with_data "the calls of earlier releases" released python3 "$SHARED/released/check.py" "$ROOT/perron"
check_with_data "files shaped like public ones" as-found python3 "$SHARED/as-found/check.py" "$ROOT/perron"
for subject in risk records scripts; do
  check_with_data "$subject cases that were once misread" "misread/$subject" \
    python3 "$SHARED/as-found/check.py" "$ROOT/perron" "$SHARED/misread/$subject"
done
check_with_data "the values of peer programs" reference python3 "$ROOT/tests/reference.py" "$ROOT/perron" "$SHARED/reference"
check_with_data "capture-recapture estimates" recapture python3 "$ROOT/tests/recapture.py" "$ROOT/perron" "$SHARED/recapture"
