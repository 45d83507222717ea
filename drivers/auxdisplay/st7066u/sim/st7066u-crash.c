// SPDX-License-Identifier: GPL-2.0
/*
 * For testing a panic under an emulator that traces writes to registers. It marks
 * the start of the panic and the saving of its log, and can panic in an interrupt.
 */

#include <linux/io.h>
#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/sched.h>
#include <linux/timer.h>

#define MARK_PANIC	0x10
#define MARK_SAVED	0x20

static unsigned long address;
module_param(address, ulong, 0);
MODULE_PARM_DESC(address, "The register that the marks are written to");

static bool in_work;
module_param(in_work, bool, 0);
MODULE_PARM_DESC(in_work, "Panic in the first tick that interrupts a high-priority worker");

static void __iomem *crash_register;

static int crash_begin(struct notifier_block *block, unsigned long event, void *reason)
{
	writel(MARK_PANIC, crash_register);
	return NOTIFY_DONE;
}

static struct notifier_block crash_notifier = { .notifier_call = crash_begin, .priority = INT_MAX };

static void crash_save(struct kmsg_dumper *dumper, struct kmsg_dump_detail *detail)
{
	writel(MARK_SAVED, crash_register);
}

static struct kmsg_dumper crash_dumper = { .dump = crash_save };

static void crash_tick(struct timer_list *timer)
{
	if ((current->flags & PF_WQ_WORKER) && task_nice(current) < 0)
		panic("in an interrupt");
	mod_timer(timer, jiffies + 1);
}

static DEFINE_TIMER(crash_timer, crash_tick);

static int __init crash_init(void)
{
	int ret;

	crash_register = ioremap(address, sizeof(u32));
	if (!crash_register)
		return -ENOMEM;

	ret = kmsg_dump_register(&crash_dumper);
	if (ret) {
		iounmap(crash_register);
		return ret;
	}

	atomic_notifier_chain_register(&panic_notifier_list, &crash_notifier);
	if (in_work)
		mod_timer(&crash_timer, jiffies + 1);
	return 0;
}
module_init(crash_init);

MODULE_DESCRIPTION("Mark the stages of a panic");
MODULE_LICENSE("GPL");
