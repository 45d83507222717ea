#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD SERIES-ARCH...: "make modules" against Debian's headers must give no warning.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

build=$1
shift

builds() {
	module=$(tools/testing/lab/cross.sh "$build" "$1")
	modinfo "$module" | grep "^vermagic: *${1%%-*}\."
}

echo "1..$#"
for kernel; do
	check "builds with no warning for Linux $kernel" builds "$kernel"
done
