# shellcheck shell=bash
# Keeps the built product in step with the sources. Source it after maven.sh.

. "$ROOT/releng/lib/assemble.sh"
PRODUCT="$ROOT/releng/org.perron.product/target/perron"
PRODUCT_STAMP="$PRODUCT.cksum"

# The arguments are find's test and action.
find_sources() {
  (cd "$ROOT" &&
    find pom.xml .mvn bundles features examples docs releng/perron.target releng/checks releng/launcher releng/lib releng/org.perron.* \
      \( -name target -o -name src-gen -o -name bin -o -name .settings -o -name .project -o -name .classpath -o -name '.polyglot*' -o -name '.tycho*' -o -name pom.tycho \) -prune -o "$@")
}

# By content, so that switching branches and back, or touching a file, builds nothing.
source_checksum() {
  find_sources -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

# The content is read again only if something has been touched since it last matched.
product_is_current() {
  local matched="$PRODUCT.matched"
  [ -f "$PRODUCT_STAMP" ] || return
  if [ -f "$matched" ] && [ -z "$(find_sources -cnewer "$matched" -print -quit)" ]; then return 0; fi
  touch "$matched.$$"
  if [ "$(cat "$PRODUCT_STAMP")" = "$(source_checksum)" ]; then
    mv -f "$matched.$$" "$matched" || true
  else
    rm -f "$matched.$$" "$matched"
    return 1
  fi
}

# Runs a Maven build that ends with the product, and records which sources it was made from.
build_with() {
  local sources
  sources=$(source_checksum)
  maven "$@" && assemble "$(host_platform)" "$PRODUCT" || return
  echo "$sources" >"$PRODUCT_STAMP"
}

# Makes commands that are started together take turns to build. Call it in a subshell, whose end frees the lock.
lock_build() {
  mkdir -p "$ROOT/releng/target"
  exec 9>"$ROOT/releng/target/build.lock"
  if command -v flock >/dev/null; then flock 9; fi
}

ensure_product() {
  product_is_current || (
    lock_build
    product_is_current && exit
    echo "perron: building; the first time takes a few minutes" >&2
    build_with --quiet -DskipTests clean package >&2 || fail "The build failed; the cause is above."
  )
}
