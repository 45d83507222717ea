# SPDX-License-Identifier: GPL-2.0
kernel-demo := plain
packages-demo := $(GLASS_PACKAGES) tmux
run-demo = $(T)/suites/demo/run.sh $(B)

$(R)/demo.tap: modules-plain $(GUEST_TOOLS) $(B)/board.dtb
