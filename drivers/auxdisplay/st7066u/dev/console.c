// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel console on a panel. printk() may come from anywhere, even from under
 * the scheduler's locks or our own, so it only puts its text in a ring that needs
 * no lock. An irq_work, which is safe to raise there, queues a work to empty it.
 */

#include <linux/console.h>
#include <linux/device.h>
#include <linux/irq_work.h>
#include <linux/kernel.h>
#include <linux/llist.h>
#include <linux/minmax.h>
#include <linux/notifier.h>
#include <linux/panic_notifier.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../common/compat.h"
#include "../term/ascii.h"
#include "tty.h"

/* Whatever is further back than this has scrolled off the largest panel. */
#define SHOWN_BYTES	ST7066U_TEXT_MAX
#define RING_BYTES	2048

/* Messages are gathered for this long, which bounds the load if drawing them logs more. */
#define GATHER_MS	50

/**
 * struct st7066u_console - one console
 * @console: printk's part
 * @panic: what tells us of a panic
 * @panicked: its place in st7066u_panicked
 * @listed: it has been put there, which a second panic must not do again
 * @kick: queues @work
 * @work: moves text from @ring to the panel
 * @panel: the panel
 * @own: how its device's own messages begin
 * @head: bytes put in @ring so far; printk calls us one at a time
 * @ring: the latest of them
 * @tail: bytes that @work has taken or passed over; the rest is its own too
 * @text: its copy of the newest bytes
 */
struct st7066u_console {
	struct console console;
	struct notifier_block panic;
	struct llist_node panicked;
	bool listed;
	struct irq_work kick;
	struct delayed_work work;
	struct st7066u_panel *panel;
	char own[64];
	unsigned long head;
	u8 ring[RING_BYTES];
	unsigned long tail;
	u8 text[SHOWN_BYTES];
};

/* The consoles that have a panic's reason in their text, and have not shown it yet. */
static LLIST_HEAD(st7066u_panicked);

static void st7066u_console_put(struct st7066u_console *c, u8 byte)
{
	/* Pairs with smp_rmb() in the work, which must notice if it has read this byte. */
	smp_wmb();
	WRITE_ONCE(c->ring[c->head % RING_BYTES], byte);
	/* Pairs with smp_load_acquire() in the work. */
	smp_store_release(&c->head, c->head + 1);
}

/*
 * In the extended format the time stamp is in a header, which ends at the first
 * ';'. The message ends at the first newline, and has "\xNN" for all but ASCII.
 */
static void st7066u_console_write(struct console *console, const char *record, unsigned int len)
{
	struct st7066u_console *c = container_of(console, struct st7066u_console, console);
	const char *end = record + len;
	const char *text = memchr(record, ';', len);
	size_t own = strlen(c->own);

	if (!text)
		return;
	text++;

	/* News that the panel has failed or is back would make us try it again. */
	if (end - text >= own && !memcmp(text, c->own, own))
		return;

	while (text < end && *text != '\n') {
		u8 byte = *text++;

		if (byte == '\\' && end - text >= 3 && !hex2bin(&byte, text + 1, 1))
			text += 3;
		/* A message is shown, never obeyed. */
		if (byte != '\n' && (byte < ' ' || byte == ASCII_DEL))
			byte = ' ';
		st7066u_console_put(c, byte);
	}
	st7066u_console_put(c, '\n');
	irq_work_queue(&c->kick);
}

static void st7066u_console_kick(struct irq_work *kick)
{
	struct st7066u_console *c = container_of(kick, struct st7066u_console, kick);

	schedule_delayed_work(&c->work, msecs_to_jiffies(GATHER_MS));
}

static void st7066u_console_work(struct work_struct *work)
{
	struct st7066u_console *c = container_of(work, struct st7066u_console, work.work);
	/* Pairs with smp_store_release() in st7066u_console_put(). */
	unsigned long head = smp_load_acquire(&c->head);
	size_t len = min_t(unsigned long, head - c->tail, SHOWN_BYTES);
	unsigned long start = head - len;

	for (size_t i = 0; i < len; i++)
		c->text[i] = READ_ONCE(c->ring[(start + i) % RING_BYTES]);

	/* If a flood has overtaken the copy, it has also queued us again. */
	smp_rmb();
	if (READ_ONCE(c->head) - start >= RING_BYTES)
		return;

	/* Leave an unfinished message for the next run, which the message's end will queue. */
	while (len && c->text[len - 1] != '\n')
		len--;
	if (!len)
		return;

	c->tail = start + len;
	st7066u_panel_log(c->panel, c->text, len);
}

static int st7066u_console_panic(struct notifier_block *panic, unsigned long event, void *reason)
{
	struct st7066u_console *c = container_of(panic, struct st7066u_console, panic);

	snprintf(c->text, sizeof(c->text), "PANIC %s", (const char *)reason);
	if (!c->listed)
		llist_add(&c->panicked, &st7066u_panicked);
	c->listed = true;
	return NOTIFY_DONE;
}

/* A panic calls this only once its log is saved, which its notifiers come before. */
static void st7066u_console_unblank(void)
{
	struct st7066u_console *c;

	llist_for_each_entry(c, llist_del_all(&st7066u_panicked), panicked)
		st7066u_panel_panic(c->panel, c->text);
}

static struct tty_driver *st7066u_console_device(struct console *console, int *index)
{
	*index = console->index;
	return st7066u_tty_driver();
}

static void st7066u_console_unregister(void *data)
{
	struct st7066u_console *c = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &c->panic);
	unregister_console(&c->console);
	irq_work_sync(&c->kick);
	flush_delayed_work(&c->work);
	kfree(c);
}

int devm_st7066u_console_register(struct device *dev, struct st7066u_panel *panel, int index)
{
	struct st7066u_console *c;

	/* With no "console=", the first to register could become the console unasked. */
	if (!console_set_on_cmdline)
		return 0;

	c = kzalloc(sizeof(*c), GFP_KERNEL);
	if (!c)
		return -ENOMEM;

	strscpy(c->console.name, ST7066U_TTY_NAME, sizeof(c->console.name));
	c->console.index = index;
	c->console.flags = CON_EXTENDED | CON_ANYTIME;
	c->console.write = st7066u_console_write;
	c->console.device = st7066u_console_device;
	c->console.unblank = st7066u_console_unblank;
	c->panic.notifier_call = st7066u_console_panic;
	c->kick = IRQ_WORK_INIT_HARD(st7066u_console_kick);
	INIT_DELAYED_WORK(&c->work, st7066u_console_work);
	c->panel = panel;
	snprintf(c->own, sizeof(c->own), "%s %s: ", dev_driver_string(dev), dev_name(dev));

	register_console(&c->console);
	if (!(c->console.flags & CON_ENABLED)) {
		kfree(c);
		return 0;
	}

	atomic_notifier_chain_register(&panic_notifier_list, &c->panic);
	return devm_add_action_or_reset(dev, st7066u_console_unregister, c);
}
