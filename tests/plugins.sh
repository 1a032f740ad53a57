#!/usr/bin/env bash
# Gives the built product the sample plug-in and a broken one, as a user would.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/releng/lib/maven.sh"
. "$ROOT/releng/lib/assemble.sh"
. "$ROOT/tests/expect.sh"
export PERRON_HOME="$scratch/home"
mkdir -p home/plugins broken
cp "$ROOT/examples/org.example.source/target/org.example.source.jar" home/plugins

# [0 8; 0.5 0] has λ = 2 and w = (4, 1)/5, so half can be taken: 80 and 20 for each 100 that are left.
printf '0 0.5\n8 0\n' >voles.leslie
expect 0 "advice [no-source]" validate voles.leslie
expect 0 "The share of a growing" --help
grep -A1 -F "Commands from plug-ins:" output | grep -qF harvest
expect 0 "--size" harvest --help
expect 0 "--germination" completion
expect 0 '"share":0.5,"yield":[80.0,20.0]' harvest voles.leslie --size 100 --format json
expect 0 "age 1,80" harvest voles.leslie --size 100 --format csv
expect 0 "survivors of the last age class" harvest voles.leslie
expect 2 "--size: “many” is not a number" harvest voles.leslie --size many
expect 2 "The population does not grow" harvest voles.leslie --scale fertility=0.1
printf '0 0.5\n8\n' >short.leslie
expect 2 "short.leslie, line 2" analyze short.leslie
"$ROOT/perron" harvest voles.leslie -o harvest.svg
grep -qF "Harvest rate" harvest.svg
"$ROOT/perron" report voles.leslie --size 100 -o report.html
grep -qF "Sustainable harvest" report.html
"$ROOT/perron" report voles.leslie --size 100 --sections harvest -o report.txt
grep -qF $'age 2\t20' report.txt
grep -qF "Harvest rate" report-figures/*.svg
"$ROOT/perron" convert voles.leslie -o voles.mtx 2>/dev/null
[ "$(tail -n 4 voles.mtx | xargs)" = "0.0 0.5 8.0 0.0" ] || fail "the sample exporter wrote another matrix"
# [0.25 6; 0.5 0] has λ² = λ/4 + 3, so λ = (1 + √193)/8.
expect 0 "λ = 1.8616" new seed-bank --germination 0.5 --seeds 6
expect 2 "--germination: “2” is not a number from 0 to 1" new seed-bank --germination 2

# Which of the plug-in's classes, and of the built-in analyses, a call loads.
loaded() {
  PERRON_JAVA_OPTIONS=-Xlog:class+load:file=classes.log "$ROOT/perron" "$@" >/dev/null
  { grep -oE 'org\.(example\.source\.[A-Za-z]+|perron\.study\.builtin\.[a-z.]*[A-Za-z]+Analysis) ' classes.log || true; } | sed 's/.*\.//' | sort -u | xargs
}
[ "$(loaded --help)" = "" ] || fail "the help loads a contribution"
[ "$(loaded harvest "$ROOT/examples/seals.lifecycle")" = "HarvestAnalysis SourceRule" ] || fail "harvest loads more than it uses"
echo "plugins: contributions load only when used"

cat >broken/plugin.xml <<'XML'
<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.study.analyses">
    <analysis id="simulate" title="Lost" class="org.example.Lost"/>
  </extension>
  <extension point="org.perron.io.importers">
    <importer id="lost" title="Lost" extensions="csv" class="org.example.Lost"/>
  </extension>
  <extension point="org.perron.io.exporters">
    <exporter id="lost" title="Lost" extensions="lost" class="java.lang.String"/>
  </extension>
  <extension point="org.perron.report.formats">
    <format id="lost" title="Lost" extensions="lost" class="org.example.Lost"/>
  </extension>
</plugin>
XML
echo 'Bundle-SymbolicName: broken' >manifest
jar_tool -cfm home/plugins/broken.jar manifest -C broken .
printf '0,8\n0.5,0\n' >voles.csv
expect 0 "The importer “lost” failed" analyze voles.csv
grep -qF "λ = 2.0000" output
expect 0 "Stochastic growth rate" simulate voles.leslie --runs 10
expect 2 "This is an error in the plug-in broken" broken.simulate voles.leslie
grep -qF ClassNotFoundException "$(sed 's/.*The stack trace is in //' output)"
expect 0 "--threshold" completion
expect 2 "The exporter “lost” failed" convert voles.leslie -o voles.lost
expect 2 "The format “lost” failed" report voles.leslie -o voles.lost
expect 0 "The analysis “simulate” failed" report voles.leslie -o despite.html
grep -qF "Sustainable harvest" despite.html
grep -qF "error in the plug-in broken" despite.html
