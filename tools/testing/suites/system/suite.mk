# SPDX-License-Identifier: GPL-2.0
packages-system := $(CC_PACKAGES) $(GLASS_PACKAGES) git pahole mmdebstrap qemu-system-x86 e2fsprogs
run-system = $(T)/suites/system/run.sh $(B)

$(R)/system.tap: $(H)/lcdglass
