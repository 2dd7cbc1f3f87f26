#!/bin/sh
# Usage: add-runtime.sh PACKAGE.tar.gz JDK
# Makes a second package beside the first, with a Java runtime for this system and processor.
set -eu
package=$1
tools=$2/bin
name=$(basename "$package" .tar.gz)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tar -xzf "$package" -C "$work"
lib=$work/$name/lib
runtime=$work/$name/runtime
modules=$("$tools/jdeps" --multi-release 17 --ignore-missing-deps --print-module-deps \
  --class-path "$lib/dependencies/*" "$lib/grader.jar")
"$tools/jlink" --add-modules "$modules" --strip-java-debug-attributes --no-header-files --no-man-pages \
  --output "$runtime"
# A read-only install has no class-data archive of its own, and starts from this one.
"$runtime/bin/java" -Xshare:dump >/dev/null
chmod -R u+w,go+rX "$runtime"

system=$(uname -sm | tr '[:upper:] ' '[:lower:]-')
tar -czf "${package%.tar.gz}-$system.tar.gz" --owner 0 --group 0 -C "$work" "$name"
