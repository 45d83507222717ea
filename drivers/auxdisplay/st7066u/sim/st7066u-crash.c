// SPDX-License-Identifier: GPL-2.0
/*
 * A test module for panics on QEMU's Raspberry Pi 3. QEMU traces writes to the GPIO
 * registers, so this module sets one spare pin when the panic starts and another when the
 * log is dumped. It reports a restart or power-off straight to the UART, because a
 * real-time kernel no longer prints by then.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/io.h>
#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/sched.h>
#include <linux/smp.h>

#define GPIO_BASE	0x3f200000
#define GPIO_SIZE	0x2000
#define GPSET0		0x1c
#define GPLEV0		0x34
#define UART_DR		0x1000

#define PIN_PANIC	4
#define PIN_SAVED	5
#define PIN_E		21

static bool in_work;
module_param(in_work, bool, 0);
MODULE_PARM_DESC(in_work, "Panic in an interrupt that a worker takes in the midst of a pulse");

static void __iomem *crash_gpio;

static int crash_begin(struct notifier_block *block, unsigned long event, void *reason)
{
	writel(BIT(PIN_PANIC), crash_gpio + GPSET0);
	return NOTIFY_DONE;
}

static struct notifier_block crash_notifier = { .notifier_call = crash_begin, .priority = INT_MAX };

static void crash_save(struct kmsg_dumper *dumper, struct kmsg_dump_detail *detail)
{
	writel(BIT(PIN_SAVED), crash_gpio + GPSET0);
}

static struct kmsg_dumper crash_dumper = { .dump = crash_save };

static int crash_end(struct sys_off_data *data)
{
	for (const char *c = data->cb_data; *c; c++)
		writel(*c, crash_gpio + UART_DR);

	/* The kernel does not expect a restart or power-off handler to return. */
	for (;;)
		cpu_relax();
	return NOTIFY_DONE;
}

static void crash_interrupt(void *unused)
{
	if ((current->flags & PF_WQ_WORKER) && task_nice(current) < 0 &&
	    (readl(crash_gpio + GPLEV0) & BIT(PIN_E)))
		panic("in an interrupt");
}

static int __init crash_init(void)
{
	int ret;

	crash_gpio = ioremap(GPIO_BASE, GPIO_SIZE);
	if (!crash_gpio)
		return -ENOMEM;

	ret = kmsg_dump_register(&crash_dumper);
	if (ret) {
		iounmap(crash_gpio);
		return ret;
	}

	register_sys_off_handler(SYS_OFF_MODE_RESTART, SYS_OFF_PRIO_DEFAULT, crash_end,
				 "pi: now restarting\n");
	register_sys_off_handler(SYS_OFF_MODE_POWER_OFF, SYS_OFF_PRIO_DEFAULT, crash_end,
				 "pi: now off\n");
	atomic_notifier_chain_register(&panic_notifier_list, &crash_notifier);
	while (in_work) {
		on_each_cpu(crash_interrupt, NULL, false);
		usleep_range(100, 200);
	}
	return 0;
}
module_init(crash_init);

MODULE_DESCRIPTION("Mark the stages of a panic on an emulated Raspberry Pi");
MODULE_LICENSE("GPL");
