#!/usr/bin/env bash
# Starts the built workbench twice at once, from a read-only folder, and with characters in every path that URLs reserve.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
. "$ROOT/releng/lib/product.sh"
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

base="$scratch/plot #1, 50% a%20b?"
install="$base/perron"
mkdir "$base"
cp -R "$PRODUCT" "$install"
chmod -R a-w "$install"
before=$(find "$install" | cksum)
export XDG_CACHE_HOME="$base/cache" PERRON_HOME="$base/home"

# A workbench keeps a draft of unsaved work, named after its process, and offers those of dead processes at its start.
drafts="$PERRON_HOME/.metadata/.plugins/org.perron.editor"
has_draft() {
  [ -n "$(find "$drafts" -name "$1-*.lifecycle")" ]
}

mkdir -p "$drafts"
for number in 1 2; do
  cp "$install/examples/seals.lifecycle" "$drafts/1-$number-left.lifecycle"
  echo Seals >"$drafts/1-$number-left.lifecycle.label"
  "$install/perron" open --new-window >"$scratch/window.log" 2>&1 &
  for _ in $(seq 1800); do
    if has_draft $! || ! kill -0 $!; then break; fi
    sleep 0.1
  done
  has_draft $! || fail "workbench $number opened no editor: $(cat "$scratch/window.log")"
done
[ "$(jobs -r | wc -l)" = 2 ] || fail "the first workbench has ended"
if grep -sE '^!ENTRY [^ ]+ 4' "$PERRON_HOME/.metadata/.log"; then fail "a workbench logged an error"; fi
[ "$(find "$install" | cksum)" = "$before" ] || fail "Perron wrote into its own folder"
[ "$(ls "$scratch")" = "${base##*/}"$'\n'window.log ] || fail "Perron wrote to a path that it had misread: $(ls "$scratch")"
echo "starts: two workbenches run at once, from a read-only folder with # and % in its path"
