#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD SERIES-FLAVOUR...: "make modules" against Debian's headers must give no warning.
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
	title="builds with no warning for Linux $kernel"
	why=$(tools/testing/lab/headers.sh "${kernel%%-*}" "${kernel#*-}" 2>&1)
	case $? in
	4) skip "$title" "$(echo "$why" | tail -n 1)" ;;
	*) check "$title" builds "$kernel" ;;
	esac
done
