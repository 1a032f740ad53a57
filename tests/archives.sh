#!/usr/bin/env bash
# Packs the last build for this machine, and tries the archive and the p2 site as a user would get them.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
. "$ROOT/releng/lib/assemble.sh"
scratch=$(mktemp -d)
trap 'wait; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

"$ROOT/releng/archive" "$(host_platform)" >/dev/null
mkdir "$scratch/read only #1 100%" "$scratch/work"
tar -xzf "$ROOT/releng/target/perron-$(host_platform).tar.gz" -C "$scratch/read only #1 100%"
install="$scratch/read only #1 100%/perron"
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
[ "$(find "$install" | cksum)" = "$before" ] || fail "Perron wrote into its own folder"

grep -qF "growthRate" "$install/javadoc/org/perron/study/Study.html" || fail "the archive has no Javadoc"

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
