#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# unpacked.sh PACKAGE: print where this Debian package is unpacked, fetching it
# once. It is for those that should not be installed, as they start a daemon.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/cache.sh"

host=$(dpkg --print-architecture)
root=$cache/package-$1
exec 9>"$cache/apt.lock"
flock 9

if [ ! -e "$root/.done" ]; then
	private_apt "$host" here apt-get -qq update >&2
	unpack "$host" here "$root" "$1"
	touch "$root/.done"
fi
echo "$root"
