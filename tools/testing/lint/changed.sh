#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# changed.sh COMMAND SHARED FILE...: run the shell COMMAND with, as its arguments, those
# of the files that have not passed it as they are now. SHARED lists what else the verdict
# rests on, such as the tool and the headers: if one of those changes, every file has.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/../lab/cache.sh"

command=$1
# shellcheck disable=SC2086
shared=$(sha256sum $2 </dev/null)
shift 2
now=$(sha256sum "$@")

mkdir -p "$cache/lint"
passed=$cache/lint/$(echo "$command $shared" | sha256sum | cut -c -16)
touch "$passed"
changed=$(echo "$now" | grep -vxFf "$passed" | cut -d ' ' -f 3)

# shellcheck disable=SC2086
[ -z "$changed" ] || sh -c "$command" sh $changed
echo "$now" >"$passed"
