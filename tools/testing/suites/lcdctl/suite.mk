# SPDX-License-Identifier: GPL-2.0
# These tests are of programs, so they do without the debug kernel, which is four times slower.
kernel-lcdctl := plain
packages-lcdctl := $(GLASS_PACKAGES) ccache python3 perl locales bsdutils procps

run-lcdctl = $(BOOT) $(B)/uml-plain $(B)/jobs/lcdctl "$(GUEST_ENV) test-lcdctl $(ONLY)" \
	fw_devlink=off

$(R)/lcdctl.tap: modules-plain $(GUEST_TOOLS) $(H)/test-lcdctl

$(H)/test-lcdctl: $(call objects,$(T)/suites/lcdctl/*.c) $(RUNNER)
	$(LINK)
