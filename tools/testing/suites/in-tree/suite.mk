# SPDX-License-Identifier: GPL-2.0
packages-in-tree := $(CC_PACKAGES) flex bison bc git python3 libelf-dev qemu-system-x86
run-in-tree = $(T)/suites/in-tree/run.sh $(B)/linux
