#!/usr/bin/env bash
# Runs the built product through its launcher, as a user would.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/tests/expect.sh"

cp "$ROOT/examples/teasel.lifecycle" "cardère sauvage.lifecycle"
expect 0 "Perron $("$ROOT/releng/version" --check)" --version
expect 0 "λ = 2.3339" analyze "cardère sauvage.lifecycle"
expect 0 '"abundance"' project "cardère sauvage.lifecycle" --steps 2 --format json
expect 1 "invalid-rate" validate "cardère sauvage.lifecycle" --set seeds=-1
expect 2 "there is no such file" analyze absent.csv
"$ROOT/perron" report "cardère sauvage.lifecycle" -o report.html
grep -qF "Stable share" report.html
grep -qF "Made with $("$ROOT/perron" --version)" report.html
# As perron.cmd passes its arguments.
PERRON_ARGUMENTS='analyze "cardère sauvage.lifecycle"' expect 0 "λ = 2.3339" --version
if [ "$(uname -s)" = Linux ]; then WAYLAND_DISPLAY='' expect 2 "needs a display" open; fi

# As /usr/bin/java is on a Mac without Java.
mkdir -p stub/bin
printf '#!/bin/sh\necho "Unable to locate a Java Runtime." >&2\nexit 1\n' >stub/bin/java
chmod +x stub/bin/java
JAVA_HOME="$scratch/stub" expect 2 "does not run. Install it" --version

# A shim stays the same file when the Java behind it changes. This one writes a cache as Java 25, and refuses it as 17.
mkdir -p shim/bin
cat >shim/bin/java <<'END'
#!/bin/sh
for option; do
  case $SHIM_VERSION$option in
    *-version) echo "openjdk version \"$SHIM_VERSION\"" && exit ;;
    25-XX:AOTCacheOutput=*) echo classes >"${option#*=}" ;;
    17-XX:AOTCache*) echo "Unrecognized VM option" >&2 && exit 1 ;;
  esac
done
echo "Java $SHIM_VERSION ran"
END
chmod +x shim/bin/java
for version in 25 17; do
  SHIM_VERSION=$version JAVA_HOME="$scratch/shim" XDG_CACHE_HOME="$scratch/shim/cache" expect 0 "Java $version ran" analyze
done

# This Java only tells its version, so the launcher prepares the workbench and opens no window.
printf '#!/bin/sh\necho "openjdk version \\"17\\""\n' >stub/bin/java
(umask 022 && WAYLAND_DISPLAY=none JAVA_HOME="$scratch/stub" XDG_CACHE_HOME="$scratch/cache" PERRON_HOME="$scratch/home" expect 0 openjdk open)
[ -n "$(find home -prune -perm 700)" ] || { echo "launcher: PERRON_HOME is not for its owner only" >&2; exit 1; }

{ echo from,to,rate,kind; seq 19999 | awk '{ print $1 "," $1 + 1 ",0.9,transition\n" $1 + 1 ",1,0.4,fertility" }'; } >long.csv
head -c 8000000 <(yes 0) >tall.csv
export PERRON_JAVA_OPTIONS=-Xmx512m
# Every class but the first breeds, so λ solves λ² = 0.9 λ + 0.36.
expect 0 "λ = 1.2000" analyze long.csv
expect 2 "more than 500,000 lines" analyze tall.csv

# A limit on the size of files stands in for a full disk.
cp "$ROOT/examples/seals.lifecycle" kept.lifecycle
(ulimit -f 64 && expect 2 "kept.lifecycle cannot be written" convert long.csv -o kept.lifecycle) | cat
cmp "$ROOT/examples/seals.lifecycle" kept.lifecycle

"$ROOT/perron" convert long.csv -o whole.lifecycle 2>/dev/null
"$ROOT/perron" convert long.csv -o kept.lifecycle 2>/dev/null &
until compgen -G '.perron-*' >/dev/null || ! kill -0 $! 2>/dev/null; do :; done
{ kill -9 $! && wait $!; } 2>/dev/null || true
cmp -s "$ROOT/examples/seals.lifecycle" kept.lifecycle || cmp whole.lifecycle kept.lifecycle
echo "launcher: a save that is killed leaves a whole file"
