#!/bin/sh
# Gradescope runs this once, as root, to build the autograder's image.
set -eu
here=$(dirname "$(readlink -f "$0")")

apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
  openjdk-17-jre-headless gcc libc6-dev make

# A zip may have lost the files' modes. The first run also makes later ones start sooner.
chmod +x "$here"/bin/*
"$here/bin/grader" --version
