#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fetched.sh PACKAGE SUITE: print the path of that package of that Debian release, fetching it once.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/cache.sh"

host=$(dpkg --print-architecture)
deb=$cache/$2-$1.deb
exec 9>"$cache/apt.lock"
flock 9

if [ ! -e "$deb" ]; then
	update_lists "$host" "$2"
	cd "$cache"
	private_apt "$host" "$2" apt-get -qq download "$1" >&2
	mv "$1"_*.deb "$deb"
fi
echo "$deb"
