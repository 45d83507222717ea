#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD: the packages and "make install", each in a sandbox whose
# "running kernel" is User Mode Linux, so that what they install can be booted.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

build=$(realpath "$1")
kernel=$(cat "$build/uml-plain/kernel")
release=$(cat "$kernel/include/config/kernel.release")
unset MAKEFLAGS

# What a kernel's packages would provide. Only ARCH=um is out of the ordinary.
add_kernel() {
	modules=/lib/modules/${1:-$release}
	mkdir -p "$modules/build"
	ln -s "$kernel/include" "$kernel/.config" "$kernel/source" "$modules/build"
	# shellcheck disable=SC2016
	printf '.DEFAULT all:\n\t@$(MAKE) -C %s ARCH=um $(MAKECMDGOALS)\n' "$kernel" \
		>"$modules/build/Makefile"
	cp "$kernel"/modules.order "$kernel"/modules.builtin* "$modules"
}

# pretend COMMAND OPTION ANSWER: from now on, the command gives that answer.
pretend() {
	mkdir -p /var/tmp/bin
	# shellcheck disable=SC2016
	printf '#!/bin/sh\n[ "$1" != %s ] || exec echo %s\nexec /usr/bin/%s "$@"\n' "$2" "$3" "$1" \
		>"/var/tmp/bin/$1"
	chmod +x "/var/tmp/bin/$1"
	PATH=/var/tmp/bin:$PATH
}

# Boot with nothing of ours but the simulator, and use what is installed.
use() {
	cat >/var/tmp/guest.sh <<END
busybox rmmod st7066u
modprobe "\$(cat /sys/devices/platform/auxdisplay/modalias)"
udevadm test /sys/class/misc/lcd >/dev/null 2>&1
PATH=/usr/local/bin:\$PATH setpriv --reuid 1 --groups lcd sh -ec \
	'lcdctl print Zażółć; { tput -T st7066u-16x2 cup 1 4; printf works; } >/dev/lcd'
$build/host/lcdglass text
END
	DTB=$build/board.dtb tools/testing/lab/uml/boot.sh "$build/uml-plain" /var/tmp/job \
		'sh -e /var/tmp/guest.sh' >/var/tmp/glass || { cat /var/tmp/glass; false; }
	printf 'Zażółć          \n    works       \n' | diff - /var/tmp/glass

	test "$(cd "$1/overlays" && echo *)" = \
		'st7066u-8bit.dtbo st7066u-backpack.dtbo st7066u-i2c.dtbo st7066u.dtbo'
	grep "${1%/current}/config.txt" /var/tmp/said
	grep dtoverlay=st7066u /var/tmp/said
	man -w lcdctl
	bash -c '. $0/share/bash-completion/completions/lcdctl; COMP_WORDS=(lcdctl backlight f)
		COMP_CWORD=2; _lcdctl; [[ $COMPREPLY = flash ]]' "$2"
}

nothing_is_left() {
	test -z "$(find /boot /etc /lib/modules/ /lib/udev/ /usr/bin /usr/local/bin /usr/local/share \
		/usr/share/terminfo /usr/share/st7066u* /usr/src /var/lib/dkms -maxdepth 4 \
		\( -name '*st7066u*' -o -name 'lcdctl*' \) 2>/dev/null)"
}

packages() {
	mkdir -p /boot/firmware/current/overlays
	dpkg -i "$build"/*.deb >/var/tmp/said

	# A kernel that comes later gets the module too.
	add_kernel
	/etc/kernel/postinst.d/dkms "$release"
	use /boot/firmware/current /usr

	dpkg --purge st7066u-dkms lcdctl
	nothing_is_left
}

clone() {
	rm -rf /boot/firmware/overlays
	mkdir -p /boot/overlays
	git clone -q "file://$PWD" /var/tmp/clone
	set -- make -C /var/tmp/clone KVER="$release"

	fails "$@" >/var/tmp/said 2>&1
	grep "apt install linux-headers-$release" /var/tmp/said
	add_kernel
	"$@"

	# Staging takes the release from KDIR, and refuses a path that the shell would split.
	staged="make -C /var/tmp/clone KDIR=/lib/modules/$release/build"
	$staged install DESTDIR=/var/tmp/stage PREFIX=/opt
	ls "/var/tmp/stage/lib/modules/$release/updates/st7066u.ko" /var/tmp/stage/opt/bin/lcdctl
	fails make -C /var/tmp/clone -n uninstall DESTDIR='/var/tmp/stage x'
	$staged uninstall DESTDIR=/var/tmp/stage PREFIX=/opt
	test -z "$(find /var/tmp/stage ! -type d)"

	# With no kernel named, each that has headers gets the module, if it is new enough.
	add_kernel "$release-2712"
	add_kernel 5.15.0
	pretend uname -r "$release"
	set -- make -C /var/tmp/clone
	for dkms in '' dkms; do
		"$@" install DKMS=$dkms >/var/tmp/said
		test -z "$dkms" || dkms status | grep 'st7066u.*installed'
		fails grep 'bad exit status' /var/tmp/said
		modinfo -k "$release-2712" st7066u
		grep 'Linux 5.15.0 is too old' /var/tmp/said
		mv /var/tmp/clone /var/tmp/away
		use /boot /usr/local
		mv /var/tmp/away /var/tmp/clone
		"$@" uninstall DKMS=$dkms
		nothing_is_left
	done
}

advice() {
	mkdir -p /lib/modules/6.1.21-v8+/build/include/linux
	: >/lib/modules/6.1.21-v8+/build/Makefile
	fails make modules KVER=6.1.21-v8+ 2>/var/tmp/said
	grep 'needs 6.1.79 or later' /var/tmp/said

	pretend uname -m aarch64
	pretend getconf LONG_BIT 32
	fails make modules KVER=6.12.47+rpt-rpi-v8 2>/var/tmp/said
	grep 'arm_64bit=0' /var/tmp/said
}

if [ $# = 2 ]; then
	set -ex
	"$2"
	exit
fi

sandboxed() {
	if tools/testing/lab/sandbox.sh true 2>/dev/null; then
		check "$1" tools/testing/lab/sandbox.sh "$0" "$build" "$2"
	else
		skip "$1" "needs root and overlayfs"
	fi
}

echo 1..5
check "make deb" make -s deb B="$build"
check "lintian has no error or warning" lintian --allow-root --fail-on error,warning "$build"/*.deb
sandboxed "the packages install, follow a new kernel, work and uninstall" packages
sandboxed "an old kernel, and a 32-bit system on a 64-bit one, get advice" advice
if [ -e .git ]; then
	sandboxed "make install from a clone works and uninstalls, with DKMS and without" clone
else
	skip "make install from a clone" "this is not a git checkout"
fi
