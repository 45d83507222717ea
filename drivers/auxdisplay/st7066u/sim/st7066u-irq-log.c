// SPDX-License-Identifier: GPL-2.0
/* For testing a console: writing N to the parameter logs N lines from a hard interrupt. */

#include <linux/irq_work.h>
#include <linux/module.h>
#include <linux/printk.h>

static unsigned int lines;

static void irq_log_print(struct irq_work *work)
{
	for (unsigned int line = 1; line <= lines; line++)
		pr_warn("irq %u of %u\n", line, lines);
}

static struct irq_work irq_log_work = IRQ_WORK_INIT_HARD(irq_log_print);

static int irq_log_set(const char *value, const struct kernel_param *kp)
{
	int ret;

	ret = param_set_uint_minmax(value, kp, 1, 10000);
	if (ret)
		return ret;

	irq_work_queue(&irq_log_work);
	irq_work_sync(&irq_log_work);
	return 0;
}

static const struct kernel_param_ops irq_log_ops = {
	.set = irq_log_set,
	.get = param_get_uint,
};
module_param_cb(lines, &irq_log_ops, &lines, 0644);

MODULE_DESCRIPTION("Log from an interrupt, to test a console");
MODULE_LICENSE("GPL");
