#!/usr/bin/env bash
# Installs the .msi or .dmg of releng/package, runs a command, and opens two files as a user would.
# It leaves Perron installed and running, so it is for the throwaway machines of the hosted workflow.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
[ -n "${CI:-}" ] || fail "This installs Perron on this machine. Set CI=true to allow that."
cd "$(mktemp -d)"
cp "$ROOT/examples/seals.lifecycle" "$ROOT/examples/teasel.lifecycle" .
cp seals.lifecycle 'żółw 海亀.lifecycle'

case $OSTYPE in
  darwin*)
    # The disk image asks whether its licence is accepted.
    hdiutil attach -nobrowse -mountpoint volume "$ROOT"/releng/target/*.dmg <<<Y >/dev/null
    cp -R volume/Perron.app /Applications
    perron=/Applications/Perron.app/Contents/app/perron
    double_click=(open -a /Applications/Perron.app)
    ;;
  msys* | cygwin*)
    MSYS2_ARG_CONV_EXCL='*' msiexec /i "$(cygpath -w "$ROOT"/releng/target/*.msi)" /qn
    perron="$(cygpath "$LOCALAPPDATA")/Perron/app/perron.cmd"
    double_click=("$(cygpath "$LOCALAPPDATA")/Perron/Perron.exe")
    ;;
  *) fail "On Linux, tests/installer.sh tries the installer." ;;
esac

"$perron" analyze 'żółw 海亀.lifecycle' >analysis.txt
grep -F "λ = 1.4749" analysis.txt

opens() {
  for _ in $(seq 180); do
    if grep -qs "^openFiles=.*$1" "$HOME/.perron/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.perron.workbench.prefs"; then return; fi
    sleep 1
  done
  fail "the installed workbench did not open $1: $(cat window.log "$HOME/.perron/.metadata/.log")"
}
"$perron" open seals.lifecycle >window.log 2>&1 &
opens seals
"${double_click[@]}" "$PWD/teasel.lifecycle" >>window.log 2>&1 &
opens 'seals.*teasel'
if grep -sE '^!ENTRY [^ ]+ 4' "$HOME/.perron/.metadata/.log"; then fail "the installed workbench logged an error"; fi
echo "installed: a double-click opens a file in the window that a command started"
