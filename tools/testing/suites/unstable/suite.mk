# SPDX-License-Identifier: GPL-2.0
packages-unstable := $(CC_PACKAGES) flex bison bc xz-utils gcc-aarch64-linux-gnu \
	gcc-arm-linux-gnueabihf
run-unstable = $(T)/suites/unstable/run.sh $(B)/unstable
