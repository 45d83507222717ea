# SPDX-License-Identifier: GPL-2.0
kernel-install := plain
packages-install := $(GLASS_PACKAGES) ccache git udev kmod man-db debhelper dh-dkms dkms fakeroot \
	lintian adduser
run-install = $(T)/suites/install/run.sh $(B)

$(R)/install.tap: modules-plain $(GUEST_TOOLS) $(B)/board.dtb
