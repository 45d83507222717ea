# SPDX-License-Identifier: GPL-2.0
packages-rt := $(PI_PACKAGES)
run-rt = $(T)/suites/rt/run.sh $(B)

$(R)/rt.tap: $(OVERLAYS) $(H)/replay
