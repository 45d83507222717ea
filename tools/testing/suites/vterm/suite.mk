# SPDX-License-Identifier: GPL-2.0
packages-vterm := $(CC_PACKAGES) libvterm-dev
run-vterm = $(H)/compare

$(R)/vterm.tap: $(H)/compare

$(H)/compare: $(call objects,$(T)/suites/vterm/*.c) $(ORACLE)
	$(LINK) -lvterm
