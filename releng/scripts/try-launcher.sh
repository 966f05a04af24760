#!/usr/bin/env bash
# Tries ./loom, and the Linux archive, as users start them. The other tests run under OSGi, so they cannot see a jar or
# a contribution that is missing from the flat class path, nor what the shell does to arguments.
set -euo pipefail
root=$(CDPATH= cd -P "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a folder"
cd "$scratch/a folder"
ln -s "$root/loom" link
cp "$root/example-worlds/macbeth.loom" "Mac beth é.loom"

# expect EXIT WORDS ARGUMENTS...: the command ends so, and prints these words and nothing on standard error.
expect() {
    local wanted=$1 words=$2 output status=0
    shift 2
    output=$(LC_ALL=C ./link "$@" 2>errors) || status=$?
    if [ "$status" != "$wanted" ] || [[ $output != *"$words"* ]] || [ -s errors ]; then
        printf 'build: "loom %s" should end with %s and print "%s". It ended with %s:\n%s\n' \
            "$*" "$wanted" "$words" "$status" "$output" >&2
        cat errors >&2
        exit 1
    fi
}

expect 0 Duncan whatif "Mac beth é.loom" --do DuncanMurder=false
expect 0 suspense score "Mac beth é.loom" --csv
expect 0 "" report "Mac beth é.loom" --out report.html
expect 0 "" diagram "Mac beth é.loom" --kind causal --out causal.svg
expect 0 '"causes"' why "Mac beth é.loom" DuncanMurder --json
expect 0 '"version"' history save "Mac beth é.loom" --json
echo 'choice Tänzchen time 99999 { by Duncan }' >>"Mac beth é.loom"
expect 1 "Duncan acts in Tänzchen" check --strict "Mac beth é.loom"

if [ "$(uname -sm)" = "Linux x86_64" ]; then
    tar -xzf "$root"/target/archives/*-linux-x86_64.tar.gz
    ln -sf loom-workbench-*/loom link
    expect 0 Duncan whatif loom-workbench-*/example-worlds/macbeth.loom --do DuncanMurder=false
fi
echo "build: the launcher works."
