# shellcheck shell=bash
# Runs checks, and records for the summary whether each passed, failed or was skipped. Source it after maven.sh.

CHECKS="$ROOT/releng/target/checks.tsv"
# While this holds a reason, every check is skipped for it.
SKIP_ALL=

start_checks() {
  rm -rf "$ROOT"/{tests,releng}/*/target/surefire-reports
  mkdir -p "${CHECKS%/*}"
  : >"$CHECKS"
}

# The arguments are a name and a command. Bash ignores errexit within a function that is given as the command.
check() {
  local outcome=passed
  if [ -n "$SKIP_ALL" ]; then skip "$1" "$SKIP_ALL" && return; fi
  "${@:2}" || outcome=failed
  printf '%s\t%s\t\n' "$outcome" "$1" >>"$CHECKS"
}

# The arguments are a name and the reason.
skip() {
  printf 'skipped\t%s\t%s\n' "$1" "${SKIP_ALL:-$2}" >>"$CHECKS"
}

has_failed() {
  grep -q "^failed.$1" "$CHECKS"
}

# Fails if a check or a Java test did. It runs from source, since the build may have failed.
summarise_checks() {
  "$JAVA" -XX:TieredStopAtLevel=1 "$ROOT/releng/org.perron.packaging/src/org/perron/packaging/TestSummary.java" \
    "$CHECKS" "$ROOT"/{tests,releng}/*/target/surefire-reports/TEST-*.xml
}
