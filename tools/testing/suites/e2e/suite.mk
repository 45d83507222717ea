# SPDX-License-Identifier: GPL-2.0
kernel-e2e := debug
# The libraries are for LCDproc and LCD4Linux, which are only unpacked.
packages-e2e := $(GLASS_PACKAGES) ccache dialog udev python3 python3-tqdm perl mawk gawk procps \
	locales pv wget bsdutils libdbus-1-3 libftdi1 libgd3 libmariadb3 libmpdclient2 libncurses6 \
	libsqlite3-0 libusb-0.1-4 libvncserver1 libx11-6

# Without fw_devlink, it is the driver that must wait for its GPIO controller.
run-e2e = LIMIT=1200 $(BOOT) $(B)/uml-debug $(B)/jobs/e2e "$(GUEST_ENV) \
	LCDPROC=$$($(LAB)/unpacked.sh lcdproc) LCD4LINUX=$$($(LAB)/unpacked.sh lcd4linux) \
	e2e $(ONLY)" fw_devlink=off

$(R)/e2e.tap: modules-debug $(GUEST_TOOLS) $(H)/e2e $(H)/stress

$(H)/e2e: $(call objects,$(T)/suites/e2e/*.c) $(RUNNER)
	$(LINK)
