# SPDX-License-Identifier: GPL-2.0
kernel-release := plain
packages-release := $(GLASS_PACKAGES) udev
run-release = $(T)/suites/release/run.sh $(B)

$(R)/release.tap: modules-plain $(OVERLAYS) $(GUEST_TOOLS)
