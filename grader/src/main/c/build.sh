#!/bin/sh
# Usage: build.sh FOLDER [COMPILER FLAG...]
# Compiles the grader's native helpers into FOLDER. Maven runs this, and so does the grader on a
# platform that its jar was not built on. MONTY_HELPERS may ask for only libraries, or supervisor.
set -eu
mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")"

wanted() {
  [ "${MONTY_HELPERS:-$1}" = "$1" ]
}
compile() {
  "${CC:-cc}" -std=gnu11 -O2 -Wall -Wextra "$@"
}

# The heap audit leans on the GNU C library. Elsewhere, cases are "not audited".
if wanted libraries && getconf GNU_LIBC_VERSION >/dev/null 2>&1; then
  # Every case pays for loading one, and so each has as few mappings as can be.
  # They must load on glibc 2.27, and a static libgcc would need this machine's own version.
  for library in heap guard trace; do
    compile "$@" -fno-builtin -fPIC -shared -shared-libgcc -nostartfiles -s \
      -Wl,--as-needed,-z,noseparate-code,-z,norelro -o "$out/$library.so" "preload/$library.c" preload/program.c
  done
fi

wanted supervisor || exit 0
# A static supervisor starts in any container image, but not every system can link one.
set -- "$@" supervisor/*.c
compile "$@" -s -static -o "$out/supervisor" 2>/dev/null || compile "$@" -o "$out/supervisor"
