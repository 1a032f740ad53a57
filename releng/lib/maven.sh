# shellcheck shell=bash
# Finds Java 17 and Maven 3.9. Source it after setting ROOT to the checkout.

MAVEN_VERSION=3.9.16
JAVA="${JAVA_HOME:+$JAVA_HOME/bin/}java"

fail() {
  echo "perron: $*" >&2
  exit 2
}

require_java_17() {
  command -v "$JAVA" >/dev/null || fail "Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME."
  local major
  major=$("$JAVA" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ] || fail "Java 17 or later is needed, and '$JAVA' is older. Install it, or set JAVA_HOME."
}

# Tycho needs Maven 3.9, which any Maven can fetch through the user's own repository settings.
fetch_maven() {
  local home=$1 scratch
  command -v mvn >/dev/null || fail "Maven is needed to build Perron. Install any version (the package is 'maven')."
  echo "perron: fetching Maven $MAVEN_VERSION" >&2
  mkdir -p "$(dirname "$home")"
  # Outside the checkout, or an old Maven would load .mvn/extensions.xml.
  scratch=$(mktemp -d "$home.XXXXXX")
  if ! (cd "$scratch" &&
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar -xzf ./*.tar.gz); then
    rm -rf "$scratch"
    fail "Maven $MAVEN_VERSION could not be fetched. Check the network and your Maven settings."
  fi
  [ -d "$home" ] || mv "$scratch/apache-maven-$MAVEN_VERSION" "$home"
  rm -rf "$scratch"
}

maven() {
  local home="${XDG_CACHE_HOME:-$HOME/.cache}/perron/apache-maven-$MAVEN_VERSION"
  require_java_17
  [ -x "$home/bin/mvn" ] || fetch_maven "$home"
  (cd "$ROOT" && "$home/bin/mvn" --batch-mode --no-transfer-progress "$@" </dev/null)
}
