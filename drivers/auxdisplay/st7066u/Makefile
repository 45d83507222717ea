# SPDX-License-Identifier: GPL-2.0

ifneq ($(KBUILD_EXTMOD),)
CONFIG_ST7066U ?= m
endif

# The simulator goes first: built in, it must be there when the driver's tests run.
obj-$(CONFIG_ST7066U_SIM) += sim/
obj-$(CONFIG_ST7066U) += st7066u.o

# In the order that text flows. The second and third lines do no I/O.
st7066u-y := platform.o properties.o chardev.o sysfs.o panel.o worker.o power.o
st7066u-y += terminal.o vt100-parser.o vt100.o charlcd.o command.o utf8.o screen.o
st7066u-y += charset.o unicode.o rom.o font.o font-sheet.o render.o
st7066u-y += painter.o diagnose.o controller.o bus.o

st7066u-$(CONFIG_ST7066U_KUNIT_TEST) += \
	tests/terminal-test.o tests/charset-test.o tests/render-test.o \
	tests/rig.o tests/bus-test.o tests/controller-test.o
