#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# sandbox.sh COMMAND...: run it, as root, on a copy-on-write view of this
# machine that is thrown away afterwards. The checkout is read-only there, and
# only the compiler's cache is shared.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/cache.sh"

if [ -z "${SANDBOX:-}" ]; then
	SANDBOX=$(mktemp -d)
	export SANDBOX
	trap 'rmdir "$SANDBOX"' EXIT
	unshare --mount "$0" "$@"
	exit
fi

root=$SANDBOX/root
mount -t tmpfs tmpfs "$SANDBOX"
mkdir "$root" "$SANDBOX/upper" "$SANDBOX/work"
mount -t overlay -o "lowerdir=/,upperdir=$SANDBOX/upper,workdir=$SANDBOX/work" overlay "$root"
for dir in /dev /proc /sys; do
	mount --rbind $dir "$root$dir"
done
for dir in "$PWD" "$cache" ${KSRC:+"$KSRC"}; do
	mkdir -p "$root$dir"
	mount --bind -o ro "$dir" "$root$dir"
done
[ -z "${CCACHE_DIR:-}" ] || mount --bind "$CCACHE_DIR" "$root$CCACHE_DIR"
exec chroot "$root" env -C "$PWD" "$@"
