# SPDX-License-Identifier: GPL-2.0
packages-pi := $(PI_PACKAGES)
run-pi = $(T)/suites/pi/run.sh $(B)

$(R)/pi.tap: $(OVERLAYS) $(H)/replay
