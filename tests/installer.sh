#!/usr/bin/env bash
# Makes the .deb, unpacks it, and uses it where no other Java can be found.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
scratch=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT
dpkg-deb --extract "$("$ROOT/releng/installer/build" | tail -n 1)" "$scratch"
app="$scratch/opt/perron/lib/app"
cd "$scratch"
export JAVA_HOME=/nowhere XDG_CACHE_HOME="$scratch/cache" PERRON_HOME="$scratch/home"

# Each of these needs other parts of the runtime.
for format in pdf docx xlsx html; do
  "$app/perron" report "$app/examples/seals.lifecycle" -o "seals.$format"
done
"$app/perron" analyze seals.xlsx --sheet A | grep -qF "λ = 1.4749"
echo "installer: its own Java writes every kind of report"

offered=$(bash -c '. "$1"; COMP_WORDS=(perron simulate --thres) COMP_CWORD=2; _complete_perron 2>/dev/null; echo "${COMPREPLY[*]}"' - "$app/completion.bash")
[ "$offered" = --threshold ] || fail "the installed completion offers '$offered' for --thres"
echo "installer: Bash completes an option"

# As the menu of applications starts it.
"$scratch/opt/perron/bin/Perron" "$app/examples/seals.lifecycle" >window.log 2>&1 &
settings="$PERRON_HOME/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.perron.workbench.prefs"
opens() {
  for _ in $(seq 1800); do grep -qs "^openFiles=.*$1" "$settings" && return || sleep 0.1; done
  fail "the installed workbench did not open $1: $(cat window.log)"
}
opens seals
timeout 180 "$app/perron" open "$app/examples/teasel.lifecycle"
opens 'seals.*teasel'
if grep -E '^!ENTRY [^ ]+ 4' "$PERRON_HOME/.metadata/.log" 2>/dev/null; then fail "the installed workbench logged an error"; fi
echo "installer: a second file opens in the running window"
