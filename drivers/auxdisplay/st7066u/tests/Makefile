# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_ST7066U_KUNIT_TEST) += st7066u-test.o

suites := $(sort $(notdir $(wildcard $(src)/*-test.c)))
st7066u-test-y := module.o rig.o panel-rig.o waiter.o $(suites:.c=.o)
