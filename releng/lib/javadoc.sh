# shellcheck shell=bash
# Writes the Javadoc of the API. Source it after maven.sh.

# The hand-written sources of the API, relative to the checkout.
api_sources() {
  local name
  cd "$ROOT" || return
  for name in analysis model validation io study report; do ls "bundles/org.perron.$name/src/org/perron/$name"/*.java; done
  ls bundles/org.perron.model/src/org/perron/model/input/*.java bundles/org.perron.model.edit/src/org/perron/model/recipe/*.java
}

# The arguments are lib/perron.jar, the folder to write, and more options or sources.
write_javadoc() {
  # shellcheck disable=SC2046
  (cd "$ROOT" && "${JAVA_HOME:+$JAVA_HOME/bin/}javadoc" -J-XX:TieredStopAtLevel=1 -J-Duser.language=en -quiet -encoding UTF-8 \
    -notimestamp -cp "$1" -d "$2" -tag 'noimplement:a:Not to be implemented by plug-ins' -tag 'noextend:a:Not to be extended by plug-ins' \
    -tag 'noinstantiate:a:Not to be created by plug-ins' -tag 'noreference:a:Not to be used by plug-ins' "${@:3}" $(api_sources))
}

# Copies it, with that of the generated model, into an assembled product. It is written once for each build.
add_javadoc() {
  local home=$1 written="$ROOT/releng/org.perron.product/target/javadoc"
  if [ ! -f "$written/index.html" ]; then
    write_javadoc "$home/lib/perron.jar" "$written" -doctitle Perron -windowtitle Perron -Xdoclint:none \
      -tag model:X -tag generated:X -tag ordered:X "$ROOT"/bundles/org.perron.model/src-gen/org/perron/model/lifecycle/*.java >&2 ||
      fail "The Javadoc could not be written."
  fi
  cp -R "$written" "$home/javadoc"
}
