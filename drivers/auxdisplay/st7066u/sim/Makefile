# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_ST7066U_SIM) += st7066u-sim.o st7066u-irq-log.o

st7066u-sim-y := device.o gpio.o adapter.o expander.o loose.o debugfs.o fault.o vcd.o clock.o
st7066u-sim-y += pins.o wires.o chip.o glass.o
st7066u-sim-$(CONFIG_OF_OVERLAY) += overlay.o
st7066u-sim-$(CONFIG_ST7066U_KUNIT_TEST) += sim-test.o
