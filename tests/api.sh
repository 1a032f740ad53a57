#!/usr/bin/env bash
# Runs the sample program as plain Java, and checks that the API is documented and is exactly what tests/api.txt lists.
# With --list, prints the API as it is.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
. "$ROOT/releng/lib/product.sh"
. "$ROOT/tests/expect.sh"
JDK=${JAVA_HOME:+$JAVA_HOME/bin/}
LIBRARY="$PRODUCT/lib/perron.jar"

# Each type, with the types that are declared in it.
api_types() {
  for source in $(api_sources | grep -v package-info); do
    type=$(echo "$source" | sed 's#.*/src/##; s#\.java$##; s#/#.#g')
    echo "$type"
    sed -nE "s/^    (public )?(static )?(record|enum|interface) ([A-Za-z]+).*/$type\$\4/p" "$ROOT/$source"
  done
}

signatures() {
  # shellcheck disable=SC2046
  "${JDK}javap" -cp "$LIBRARY" -protected $(api_types | LC_ALL=C sort) |
    grep -v '^Compiled from' | sed -E 's/java\.(lang|util|util\.function|nio\.file)\.([A-Z])/\2/g'
}

if [ "${1:-}" = --list ]; then signatures && exit; fi
signatures | diff "$ROOT/tests/api.txt" - || fail "The API has changed. Nothing may go; for an addition that is meant to stay, renew tests/api.txt with --list."

write_javadoc "$LIBRARY" "$scratch/javadoc" -Xdoclint:all -Xmaxwarns 10000 >javadoc.log 2>&1 || fail "$(cat javadoc.log)"
if grep -F 'no comment' javadoc.log; then fail "Part of the API has no Javadoc."; fi
echo "api: it is documented, and is as listed"

"$JAVA" -Djava.awt.headless=true -Dfile.encoding=UTF-8 -cp "$LIBRARY" "$ROOT/examples/program/src/org/example/program/Recovery.java" \
  "$ROOT/examples/loggerhead-management.lifecycle" report.html >output
# Crouse, Crowder and Caswell (1987) give λ = 0.945.
grep -q "^as it is: 0.945" output && grep -qF "voles: 2.0000" output && grep -qF "the factor on all survival is" report.html ||
  fail "The sample program gave: $(cat output)"
echo "api: the sample program runs without OSGi"
