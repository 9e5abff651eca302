#!/bin/sh
# A job for any CI system: checks a package, installs it, and sweeps one share of its power cuts.
# Usage: ci-job.sh PROJECT [I/N]     with rwb on the PATH. The reports go to target/reports.
set -eu
project=$1 shard=${2:-1/1} reports=target/reports
mkdir -p $reports

rwb check --device "$project/device" "$project/package"
rwb pack "$project/package" -o target/update.zip
rwb install "$project/device" target/update.zip --discard --json >$reports/install.json
rwb sweep "$project/device" target/update.zip --shard "$shard" --junit "$reports/sweep-${shard%/*}.xml"
