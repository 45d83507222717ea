# shellcheck shell=sh
# A panel on the header of Pi systems whose updates rewrite the boot partition.

build=${build:?}

pretend_pi() {
	mount -t tmpfs tmpfs /sys/firmware
	mkdir -p /sys/firmware/devicetree/base /boot/firmware
	printf 'raspberrypi,4-model-b\0' >/sys/firmware/devicetree/base/compatible
	pretend modprobe st7066u ''
}

fingerprint() {
	find /boot /etc/default /etc/udev/rules.d /etc/apt/apt.conf.d /etc/initramfs /etc/kernel \
		-type f -exec cksum {} + -o -print | sort -k 3
}

has_panel() {
	test "$(grep -c '^dtoverlay=st7066u,display_width=20,' /boot/firmware/config.txt)" = 1
	cmp /usr/share/st7066u/st7066u.dtbo "/boot/firmware/${1:-}overlays/st7066u.dtbo"
}

# The package's hooks for a new kernel, for an initramfs and for a kernel that goes; and its upgrade.
debian_updates() {
	hook=z50-raspi-firmware
	for update in "DEB_MAINT_PARAMS=configure /etc/kernel/postinst.d/$hook" \
		"/etc/initramfs/post-update.d/$hook" "DEB_MAINT_PARAMS=remove /etc/kernel/postrm.d/$hook" \
		"dpkg -i $firmware"; do
		echo '# written anew' >>/boot/firmware/config.txt
		sh -c "$update"
		fails grep 'written anew' /boot/firmware/config.txt
		"$@"
	done
}

debian_pi() {
	firmware=$1
	pretend_pi
	pretend dpkg --print-architecture arm64
	touch /boot/vmlinuz-6.12.0 /boot/initrd.img-6.12.0
	dpkg -i "$firmware"
	fingerprint >/var/tmp/bare
	dpkg -i "$build"/*.deb

	for own in '' 'dtparam=audio=on'; do
		[ -z "$own" ] || echo "$own" >/etc/default/raspi-firmware-custom
		/etc/initramfs/post-update.d/z50-raspi-firmware
		fingerprint >/var/tmp/before
		lcdctl setup --gpio --yes 16x2
		lcdctl setup --gpio --yes 2004A
		has_panel
		debian_updates has_panel
		lcdctl setup --gpio --yes | grep 'already has this panel'
		lcdctl setup --undo
		fingerprint | diff /var/tmp/before -
	done

	rm /etc/default/raspi-firmware-custom
	/etc/initramfs/post-update.d/z50-raspi-firmware
	dpkg --purge st7066u-dkms lcdctl
	fingerprint | diff /var/tmp/bare -
}

# As flash-kernel does under dpkg, this stand-in fills new/ in a trigger, after the kernel's hooks.
offer_kernel() {
	mkdir -p /var/tmp/flasher/DEBIAN /var/tmp/kernel/DEBIAN
	echo 'interest-noawait flash' >/var/tmp/flasher/DEBIAN/triggers
	# shellcheck disable=SC2016
	printf '%s\n' '#!/bin/sh' '[ "$1" != triggered ] || mkdir -p /boot/firmware/new/overlays' \
		>/var/tmp/flasher/DEBIAN/postinst
	printf '%s\n' '#!/bin/sh' 'dpkg-trigger --no-await flash' >/var/tmp/kernel/DEBIAN/postinst
	chmod +x /var/tmp/*/DEBIAN/postinst
	offer flasher 1
	offer kernel 1
	publish
	apt-get -qq update
	apt-get -qq install flasher
}

rotate() (
	cd /boot/firmware || exit
	rm -rf old
	mv current old
	mv new current
)

ubuntu_pi() {
	pretend_pi
	offer_kernel
	mkdir -p /boot/firmware/current/overlays
	printf '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n' >/boot/firmware/config.txt
	dpkg -i "$build"/*.deb
	lcdctl setup --gpio --yes 20x4

	apt-get -qq install kernel
	rotate
	has_panel current/

	mkdir -p /boot/firmware/new/overlays
	fails lcdctl setup --gpio --yes
	run-parts --regex st7066u /etc/initramfs/post-update.d
	rotate
	has_panel current/

	rm /etc/apt/apt.conf.d/99st7066u
	fails lcdctl setup --gpio --yes
	dpkg -i "$build"/st7066u-dkms*.deb
	lcdctl setup --gpio --yes
	lcdctl setup --undo
	apt-get -qq purge st7066u-dkms lcdctl
	nothing_is_left
}
