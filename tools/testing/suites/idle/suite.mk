# SPDX-License-Identifier: GPL-2.0
kernel-idle := plain
run-idle = $(BOOT) $(B)/uml-plain $(B)/jobs/idle $(H)/idle

$(R)/idle.tap: modules-plain $(H)/idle

$(H)/idle: $(call objects,$(T)/suites/idle/*.c) $(RUNNER)
	$(LINK)
