# SPDX-License-Identifier: GPL-2.0
kernel-delays := debug
run-delays = $(T)/suites/delays/run.sh $(B)

$(R)/delays.tap: modules-debug
