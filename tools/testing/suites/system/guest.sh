#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What a new user does on the stock system. The kernel's command line names the boot.
# shellcheck source=tools/testing/lab/tap.sh
. /mnt/tap.sh

export DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8
clone=/home/user/st7066u
manual=$clone/Documentation/admin-guide/auxdisplay/st7066u

# A new login, with whatever groups the user has by now.
as_user() {
	runuser -l user -c "set -e; export LC_ALL=C.UTF-8; cd st7066u; $1" </dev/null
}

# follow FILE PATTERN: type the commands in that page which match.
follow() {
	commands=$(sed -n 's/^    //p' "$1" | grep -E "$2")
	as_user "$commands"
}

see() {
	for _ in $(seq 120); do
		/mnt/lcdglass text | grep -F "$1" && return
		sleep 0.5
	done
	/mnt/lcdglass text
	false
}

# detect tells a machine with no device tree how to have the panel now, and at every boot.
set_up_backpack() {
	follow $clone/README.md 'modprobe i2c-dev|lcdctl detect' >/tmp/detected
	grep 'dtoverlay=st7066u-backpack,addr=0x3f' /tmp/detected
	as_user "$(sed -n 's/16x2/20x4/; s/.*boot: *//p' /tmp/detected)"
	see 'st7066u ready'
	udevadm settle
}

first_words() {
	follow $clone/README.md 'tee /dev/lcd'
	see 'Grüße, 21°C'
	follow $clone/README.md 'lcdctl selftest'
	see 'done'
}

group() {
	follow $clone/README.md adduser
	as_user 'printf "\fplain\n" >/dev/lcd; echo tty >/dev/ttyLCD0; echo 0a >/sys/class/misc/lcd/rom'
	see plain
	see tty
	for node in /dev/lcd /dev/ttyLCD0; do
		runuser -u other -- sh -c "echo no >$node" 2>&1 | grep 'Permission denied'
	done
}

recipes() {
	follow "$manual/programs.rst" systemd-run
	see 'Linux'
	as_user "timeout 15 sh -c '$(sed -n 's/^    //p' "$manual/programs.rst" | grep journalctl)'" &
	sleep 8
	echo from the journal | systemd-cat
	see 'from the journal'
	wait
}

lcdd() {
	follow "$manual/programs.rst" 'LCDd.conf|lcdproc-tty|restart lcdproc'
	sleep 5
	lcdproc -f -c /dev/null T &
	see '% idle'
	see '██ '
	kill $!
	systemctl stop lcdproc
	as_user 'echo still ours >/dev/ttyLCD0'
}

example_service() {
	follow "$manual/device.rst" sysmon
	see 'Load '
	follow "$manual/programs.rst" 'systemctl mask'
	echo 'options st7066u halt_message="Safe to switch off"' >/etc/modprobe.d/lcd.conf
}

second_kernel() {
	# Emulated, an initramfs with every driver would take half an hour to make.
	echo MODULES=list >/etc/initramfs-tools/conf.d/quick
	printf '%s\n' virtio_pci virtio_blk crc32c_generic ext4 >>/etc/initramfs-tools/modules
	systemctl stop lcd-sysmon

	apt-get -qq install /srv/kernel/*.deb
	test "$(dkms status | grep -c 'st7066u.*installed')" = 2
}

console() {
	uname -r | grep '^6\.12'
	see 'Load '
	systemctl disable --now lcd-sysmon
	echo '<3>fan has stopped' >/dev/kmsg
	see 'fan has stopped'
	stat -c %G:%a /dev/ttyLCD0 | grep -x lcd:660
}

nothing_is_left() {
	test -z "$(find / -xdev \( -path /home -o -path /tmp -o -path /run \) -prune -o \
		\( -name '*st7066u*' -o -name 'lcdctl*' \) -print)"
	test -z "$(grep -l st7066u /lib/modules/*/modules.alias)"
}

purge() {
	apt-get -qq purge st7066u-dkms lcdctl
	nothing_is_left
}

from_clone() {
	apt-get -qq purge 'linux-*-6.12*'
	follow $clone/README.md 'apt install|make install'
	dkms status | grep 'st7066u.*installed'
	rm /etc/udev/rules.d/61-lcd.rules
	echo 0x3f >"$(dirname "$(realpath /sys/bus/i2c/devices/*-003f)")/delete_device"
	set_up_backpack
	as_user 'lcdctl print cloned; echo works >/dev/ttyLCD0'
	see cloned
	see works
}

uninstall() {
	as_user 'sudo make uninstall'
	nothing_is_left
}

upgrade() {
	apt-get -qq install /mnt/old/*.deb
	dkms status | grep 'st7066u/1.0.0.*installed'
	apt-get -qq install /mnt/new/*.deb
	test "$(dkms status | grep -vc 1.0.0)" = 1
	test ! -e /usr/src/st7066u-1.0.0
	udevadm trigger -c add -s i2c
	see 'st7066u ready'
	udevadm settle
	as_user 'echo upgraded >/dev/ttyLCD0'
	see upgraded
}

# There is no network, so nothing that is only recommended can be fetched.
echo 'APT::Install-Recommends "false";' >/etc/apt/apt.conf.d/99offline

# The hardware.
insmod "/mnt/sim-$(uname -r).ko" backpack=0x3f columns=20 rows=4

case $(sed 's/.*stage=//' /proc/cmdline) in
packages)
	runuser -l user -c 'git clone -q /mnt/clone.bundle st7066u' 2>/dev/null
	check "the packages install" apt-get -qq install /mnt/new/*.deb
	check "lcdctl detect finds the backpack, and what it prints works" set_up_backpack
	check "the README's first text, and the self-test" first_words
	check "the group lcd may write, and another user may not" group
	check "a service's output and the journal reach the panel" recipes
	check "LCDd runs as a service" lcdd
	check "the example service starts" example_service
	;;
reboot)
	check "after a reboot the panel is back, and the service on its glass" see 'Load '
	check "a second kernel gets the module" second_kernel
	;;
second)
	check "the second kernel drives the panel, as a console too" console
	check "purging the packages leaves nothing" purge
	;;
clone)
	check "the README's commands install from a clone" from_clone
	check "make uninstall leaves nothing" uninstall
	;;
upgrade)
	check "the packages of 1.0.0 upgrade" upgrade
	;;
esac
