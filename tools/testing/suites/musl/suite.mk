# SPDX-License-Identifier: GPL-2.0
kernel-musl := plain
packages-musl := $(GLASS_PACKAGES) ccache musl-tools
run-musl = $(T)/suites/musl/run.sh $(B)

$(R)/musl.tap: modules-plain $(GUEST_TOOLS) $(B)/board.dtb
