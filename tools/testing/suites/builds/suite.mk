# SPDX-License-Identifier: GPL-2.0
KERNELS := 6.12-arm64 6.1-arm64 6.12-armhf 6.1-armhf

packages-builds := $(ARM64_PACKAGES) ccache gcc-arm-linux-gnueabihf libc6-armhf-cross qemu-user
run-builds = $(T)/suites/builds/run.sh $(B) $(KERNELS)
