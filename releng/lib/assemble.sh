# shellcheck shell=bash
# Turns what Tycho built into a folder that runs. Source it after maven.sh.

. "$ROOT/releng/lib/javadoc.sh"

# The command line needs none of these, nor any other part of the Eclipse platform but its registry.
WORKBENCH_ONLY='^(org\.perron\.(ui|editor|views|wizards|workbench|gef|pdf)|com\.(ibm|sun|github\.weisj)|jakarta|org\.(osgi|apache\.felix|eclipse))'
COMMANDS_TOO='^org\.eclipse\.(emf|elk|xtext|osgi_|equinox\.(common|registry))'
WITHOUT_STACK_MAPS='^(picocli|gov\.nist\.math\.jama)_'
PATH_SEPARATOR=$([[ $OSTYPE =~ ^(msys|cygwin) ]] && echo ';' || echo :)

host_platform() {
  local system=linux arch
  arch=$(uname -m)
  case $OSTYPE in
    darwin*) system=macos ;;
    msys* | cygwin*) system=windows ;;
  esac
  echo "$system-${arch/arm64/aarch64}"
}

jar_tool() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}jar" -J-XX:TieredStopAtLevel=1 "$@"
}

# The arguments are a class of org.perron.packaging, and its own.
packaging_tool() {
  (cd "$ROOT/releng/org.perron.packaging/target" &&
    "$JAVA" -XX:TieredStopAtLevel=1 -Djava.awt.headless=true -cp "classes${PATH_SEPARATOR}dependency/*" "org.perron.packaging.$1" "${@:2}")
}

# Writes lib/perron.jar, which holds only the class path of the command line and of programs that use the API.
add_command_line() {
  local home=$1 jar name copied=()
  mkdir "$home/lib"
  echo 'Class-Path: ' >"$home/lib/manifest"
  while read -r jar; do
    name=${jar##*/}
    if [[ $name =~ $COMMANDS_TOO || $name =~ $WITHOUT_STACK_MAPS ]]; then
      copied+=("$jar")
      echo "  ${name%%_*}.jar"
    elif [[ ! $name =~ $WORKBENCH_ONLY ]]; then
      echo "  ../plugins/$name"
    fi
  done >>"$home/lib/manifest" < <(printf '%s\n' "$home"/plugins/{org.perron.,org.eclipse.,}*.jar | awk '!seen[$0]++')
  packaging_tool SharableJars "$home/lib" "${copied[@]}"
  jar_tool -cfm "$home/lib/perron.jar" "$home/lib/manifest"
  rm "$home/lib/manifest"
}

# Writes lib/workbench.jar, which likewise holds only the class path and the main class that start the workbench.
add_workbench() {
  local home=$1
  {
    echo 'Class-Path: '
    (cd "$home" && printf '  ../%s\n' plugins/{org.perron.workbench,org.perron.core,org.eclipse.equinox.launcher}_*.jar)
  } >"$home/lib/manifest"
  jar_tool -cfme "$home/lib/workbench.jar" "$home/lib/manifest" org.perron.workbench.start.Launcher
  rm "$home/lib/manifest"
}

# Writes lib/classes.list: the classes that the usual commands load, which the launcher keeps ready parsed.
list_classes() {
  local home=$1 call
  while read -r -a call; do
    (cd "$home/examples" && "$JAVA" -XX:TieredStopAtLevel=1 -Djava.awt.headless=true -XX:DumpLoadedClassList=../lib/loaded \
      -cp ../lib/perron.jar org.perron.cli.Main "${call[@]}" >/dev/null 2>&1 <<<$'matA,matU,matF\n[0 2 0.5 0.1],[0 0 0.5 0.1],[0 2 0 0]') ||
      fail "'perron ${call[*]}' fails in the product that was built."
    sed 's/ id: .*//' "$home/lib/loaded"
  done >"$home/lib/all" <<'CALLS'
analyze teasel.lifecycle
analyze seals.lifecycle --format json
simulate hudsonia.lifecycle --runs 10
simulate hunted-herd.lifecycle --runs 10 --demographic --format json
uncertainty seals.lifecycle --vary s=beta:0.05 --runs 10
solve hunted-herd.lifecycle --risk 10% --runs 10
batch - --traits
CALLS
  awk '!seen[$0]++' "$home/lib/all" >"$home/lib/classes.list"
  rm "$home"/lib/{loaded,all}
}

# The arguments are a platform, such as linux-x86_64, and the folder to make.
assemble() {
  local platform=$1 home=$2 built
  case $platform in
    linux*) built=linux/gtk ;;
    macos*) built=macosx/cocoa ;;
    *) built=win32/win32 ;;
  esac
  built=$(find "$ROOT/releng/org.perron.product/target/products/org.perron.product/$built/${platform#*-}" -name plugins)
  built=${built%/plugins}
  mkdir -p "$home/examples"
  cp -R "$built"/{plugins,configuration} "$ROOT"/{LICENSE,docs} "$home"
  cp "$ROOT"/examples/*.{lifecycle,csv,inp} "$home/examples"
  if [[ $platform = windows* ]]; then cp "$ROOT/releng/launcher/perron.cmd" "$home"; else cp "$ROOT/releng/launcher/perron" "$home"; fi
  add_command_line "$home"
  add_workbench "$home"
  add_javadoc "$home"
  list_classes "$home"
}
