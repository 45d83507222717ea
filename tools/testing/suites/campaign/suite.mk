# SPDX-License-Identifier: GPL-2.0
# The plain kernel is quicker. KUnit and the stress suite inject faults under the sanitizers.
kernel-campaign := plain
run-campaign = $(BOOT) $(B)/uml-plain $(B)/jobs/campaign $(H)/campaign fw_devlink=off

$(R)/campaign.tap: modules-plain $(H)/campaign

$(H)/campaign: $(call objects,$(T)/suites/campaign/*.c) $(RUNNER)
	$(LINK)
