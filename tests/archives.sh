#!/usr/bin/env bash
# Packs the last build for this machine, and tries the archive and the p2 site as a user would get them.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
. "$ROOT/releng/lib/assemble.sh"
scratch=$(mktemp -d)
windows=()
trap 'kill ${windows[@]+"${windows[@]}"} 2>/dev/null || true; wait; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

"$ROOT/releng/archive" "$(host_platform)" >/dev/null
mkdir "$scratch/read only" "$scratch/work"
tar -xzf "$ROOT/releng/target/perron-$(host_platform).tar.gz" -C "$scratch/read only"
install="$scratch/read only/perron"
chmod -R a-w "$install"
before=$(find "$install" | cksum)
cd "$scratch/work"
export XDG_CACHE_HOME="$scratch/cache" PERRON_HOME="$scratch/home"

for name in seals teasel hudsonia; do
  "$install/perron" report "$install/examples/$name.lifecycle" -o "$name.pdf" &
done
wait
for name in seals teasel hudsonia; do
  [ "$(head -c 4 "$name.pdf")" = %PDF ] || fail "the archive wrote no report on $name"
done
echo "archives: three commands run at once from a read-only folder"

if [ -n "${DISPLAY:-}" ]; then
  # A workbench keeps a draft of unsaved work, named after its process, and offers those of dead processes at its start.
  drafts="$PERRON_HOME/.metadata/.plugins/org.perron.editor"
  mkdir -p "$drafts"
  for number in 1 2; do
    cp "$install/examples/seals.lifecycle" "$drafts/1-$number-left.lifecycle"
    echo Seals >"$drafts/1-$number-left.lifecycle.label"
    "$install/perron" open --new-window >"window$number.log" 2>&1 &
    windows+=($!)
    for _ in $(seq 600); do compgen -G "$drafts/$!-*.lifecycle" >/dev/null || sleep 0.1; done
    compgen -G "$drafts/$!-*.lifecycle" >/dev/null || fail "workbench $number opened no editor: $(cat "window$number.log")"
  done
  kill -0 "${windows[@]}"
  echo "archives: two workbenches run at once"
fi
[ "$(find "$install" | cksum)" = "$before" ] || fail "Perron wrote into its own folder"

site=$(jar_tool -tf "$ROOT/releng/target/perron-site.zip")
if grep -E 'org\.eclipse\.(gef|draw2d)|gef\.compat' <<<"$site"; then fail "the p2 site must leave GEF to the user's Eclipse"; fi
in_every_eclipse='^(org\.(eclipse\.(emf|equinox|osgi)|w3c|apache\.batik\.(constants|css|i18n|util)|perron\.cli)|picocli)'
for jar in "$install"/plugins/*.jar; do
  name=${jar##*/}
  if [[ ( $name =~ $COMMANDS_TOO || ! $name =~ $WORKBENCH_ONLY ) && ! $name =~ $in_every_eclipse ]]; then
    grep -qF "plugins/${name%%_*}_" <<<"$site" || fail "the p2 site lacks $name"
  fi
  # shellcheck disable=SC2016
  grep -qFf <(grep -o '`[a-z][^`]*`' "$ROOT/docs/reference/licences.md" | tr -d '`') <<<"$name" || fail "docs/reference/licences.md does not list $name"
done
echo "archives: the p2 site and the list of licences are complete"
