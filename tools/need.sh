#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# need.sh PACKAGE...: install whichever of these Debian packages are missing.
set -eu

if ! command -v apt-get >/dev/null; then
	echo "Not a Debian system; assuming the equivalents of: $*" >&2
	exit 0
fi

missing=
for package; do
	# In Debian 13, some libraries' names have gained a suffix.
	dpkg-query -W -f '${db:Status-Status}\n' "$package" "${package}t64" 2>/dev/null |
		grep -qx installed || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
echo "  INSTALL$missing" >&2
# Standard input may be the script for "make demo": apt must not eat it.
exec </dev/null >&2
# One source that is out of order need not stop the others.
$sudo apt-get -qq update || :
# shellcheck disable=SC2086
$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 \
	install --no-install-recommends --no-remove $missing >/dev/null || {
	echo "apt could not install:$missing"
	exit 1
}
