# shellcheck shell=sh disable=SC3013,SC2034
# (-nt and -ef are in every sh, and the launchers use the variables set here.)
# What bin/monty and bin/grader share. They set $root and $name, and define train.
#
# A short run is mostly start-up, so the usual path here starts one process: the check for stale
# sources, and only in a clone.
: "${root:?}" "${name:?}" "${fault_code:?}"

fail() {
  printf '%s: %s\n' "$name" "$1" >&2
  exit "$fault_code"
}

find_java() {
  # A package with its own runtime needs no other Java, and is not upset by an old one.
  java=$root/runtime/bin/java
  [ -x "$java" ] && return
  java=
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; Java 17 or later is needed"
    return
  fi
  IFS=:
  for folder in ${PATH:-}; do
    if [ -z "$java" ] && [ -x "$folder/java" ]; then java=$folder/java; fi
  done
  unset IFS
  [ -n "$java" ] || fail "Java 17 or later is needed, and there is no java on PATH"
}

# Sets $real_java. The release file spares starting a second JVM to ask.
check_java() {
  real_java=$(readlink -f "$java" 2>/dev/null) || real_java=$java
  version=$(cat "${real_java%/bin/java}/release" 2>/dev/null || "$java" -version 2>&1)
  case $version in
    *JAVA_VERSION=\"*) version=${version#*JAVA_VERSION=\"} ;;
    *) version=${version#*version \"} ;;
  esac
  version=${version%%\"*}
  case ${version%%[!0-9]*} in
    '') fail "$java does not run; Java 17 or later is needed" ;;
    ? | 1[0-6]) fail "Java 17 or later is needed, and $java is Java $version" ;;
  esac
}

is_stale() {
  [ ! -f "$jar" ] || [ -n "$(find "$@" -newer "$jar" 2>/dev/null)" ]
}

# Builds one module, quietly. Many launchers may start at once, so one builds and the rest wait.
build() {
  module=$1
  shift
  check_java
  command -v mvn >/dev/null || fail "Maven is needed to build this clone, and there is no mvn on PATH"
  mkdir -p "$root/target" 2>/dev/null
  [ -w "$root/target" ] || fail "$root needs building, and is read-only"
  lock=$root/target/build.lock
  until ln -s "$$" "$lock" 2>/dev/null; do
    kill -0 "$(readlink "$lock")" 2>/dev/null || rm -f "$lock"
    sleep 1
  done
  log=$root/target/build.log
  if is_stale "$@"; then
    [ "$name" = monty ] || echo "$name: building, which takes a moment" >&2
    (cd "$root" && mvn -B -Dquick -Dmaven.test.skip -pl "$module" -am package) </dev/null >"$log" 2>&1 ||
      { rm -f "$lock"; fail "the build failed; see $log"; }
  fi
  rm -f "$lock"
}

# Sets $jar: the installed one, or else the clone's, built if it is missing or older than these.
find_jar() {
  jar=$root/lib/$name.jar
  [ -f "$jar" ] && return
  module=$1
  shift
  jar=$root/$module/target/$name.jar
  # A clone that cannot be rebuilt is used as it is.
  if { [ ! -f "$jar" ] || [ -w "$jar" ]; } && is_stale "$@"; then build "$module" "$@"; fi
}

# Sets $sharing. A class-data archive holds the classes ready parsed, and suits one jar and one JVM.
find_archive() {
  archive=${jar%.jar}.jsa
  made_by=
  made_for=
  [ -f "$archive.key" ] && { read -r made_by && read -r made_for; } <"$archive.key"
  if ! { [ "$java" -ef "$made_by" ] && [ "$jar" -ef "$made_for" ] &&
    [ "$archive.key" -nt "$jar" ] && ! [ "$java" -nt "$archive.key" ]; }; then
    check_java
    renew_archive >/dev/null 2>&1 </dev/null || archive=
  fi
  sharing=-Xshare:auto
  if [ -f "$archive" ]; then sharing=-XX:SharedArchiveFile=$archive; fi
}

# The key is written even if the JVM makes no archive, so that it is not asked again each time.
renew_archive() (
  scratch=$(mktemp -d "$archive.XXXXXX") || exit 1
  trap 'rm -rf "$scratch"' EXIT
  printf 'push 1\npall\n' >"$scratch/a.m"
  train "$scratch" "-XX:DumpLoadedClassList=$scratch/classes"
  "$java" -Xshare:dump -XX:+UseG1GC "-XX:SharedClassListFile=$scratch/classes" \
    "-XX:SharedArchiveFile=$scratch/archive" -cp "$jar"
  mv -f "$scratch/archive" "$archive" || rm -f "$archive"
  printf '%s\n' "$real_java" "$(cd "${jar%/*}" && pwd)/$name.jar" >"$scratch/key"
  mv -f "$scratch/key" "$archive.key"
)

# Sets $options to these and the user's, a line each, and IFS to split them there. As in Java's own
# variables, quotes keep a space within an option.
list_options() {
  # shellcheck disable=SC2086  # A list of words.
  set -- $1
  IFS='
'
  options=$*$IFS
  rest=$user_options
  while [ -n "$rest" ]; do
    first=${rest%"${rest#?}"}
    rest=${rest#?}
    case $first$rest in
      \"*\"* | \'*\'*) options=$options${rest%%"$first"*} rest=${rest#*"$first"} ;;
      [[:space:]]*) options=$options$IFS ;;
      *)
        plain=${rest%%[\"\'[:space:]]*}
        options=$options$first$plain rest=${rest#"$plain"}
        ;;
    esac
  done
}

set -f
find_java

# Java would announce these on stderr, so they move to the command line.
user_options="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_OPTS:-} ${_JAVA_OPTIONS:-}"
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS

# Java reads file names by the locale, and in C it cannot open one with an accent.
export LC_ALL=C.UTF-8
