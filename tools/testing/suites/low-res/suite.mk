# SPDX-License-Identifier: GPL-2.0
kernel-low-res := debug
run-low-res = $(BOOT) $(B)/uml-debug $(B)/jobs/low-res $(H)/low-res highres=off

$(R)/low-res.tap: modules-debug $(H)/low-res

$(H)/low-res: $(call objects,$(T)/suites/low-res/*.c) $(RUNNER)
	$(LINK)
