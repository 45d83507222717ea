// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCD0. The tty layer may write where it cannot sleep, and the screen is
 * under a mutex, so the bytes go through a FIFO and a work item.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kfifo.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/tty_flip.h>
#include <linux/workqueue.h>

#include "../common/compat.h"
#include "chardev.h"
#include "tty.h"

#define FIFO_BYTES	256
#define CHUNK_BYTES	64

/**
 * struct st7066u_line - one tty
 * @port: the tty layer's part
 * @index: its number
 * @work: moves bytes from @fifo to the panel, and its answers back
 * @fifo_lock: guards @fifo
 * @fifo: what has been written
 * @lock: guards the rest; it is taken after @port's mutex
 * @panel: the panel, or NULL while there is none
 * @parser: the unfinished escape
 *
 * A tty that has been hung up keeps its number and its port until it is closed,
 * and the next panel with that number must have both. So a line, once made,
 * stays until the module goes, and panels come and go behind it.
 */
struct st7066u_line {
	struct tty_port port;
	int index;
	struct work_struct work;
	spinlock_t fifo_lock;	/* see above */
	DECLARE_KFIFO(fifo, u8, FIFO_BYTES);
	struct mutex lock;	/* see above */
	struct st7066u_panel *panel;
	struct st7066u_parser parser;
};

static struct tty_driver *st7066u_driver;

/* Only the panel that has a number touches its entry. */
static struct st7066u_line *st7066u_lines[ST7066U_MAX_PANELS];

static struct st7066u_line *to_line(struct tty_port *port)
{
	return container_of(port, struct st7066u_line, port);
}

static void st7066u_line_apply(struct st7066u_line *line, const u8 *chunk, size_t len)
{
	/* A query may have begun in the chunk before. */
	char answers[ST7066U_ANSWER_RATIO * (CHUNK_BYTES + 4)];
	struct st7066u_writer *writer = &line->parser.vt100.writer;

	guard(mutex)(&line->lock);
	if (!line->panel)
		return;

	writer->answers = answers;
	writer->room = sizeof(answers);
	st7066u_panel_write(line->panel, &line->parser, chunk, len);
	if (writer->len) {
		tty_insert_flip_string(&line->port, answers, writer->len);
		tty_flip_buffer_push(&line->port);
	}
	*writer = (struct st7066u_writer) { .plain_lf = writer->plain_lf };
}

/* A run takes no more than the FIFO held, so that flushing the work ends in a flood too. */
static void st7066u_line_work(struct work_struct *work)
{
	struct st7066u_line *line = container_of(work, struct st7066u_line, work);
	u8 chunk[CHUNK_BYTES];
	size_t len;

	for (int i = 0; i < FIFO_BYTES / CHUNK_BYTES; i++) {
		len = kfifo_out_spinlocked(&line->fifo, chunk, sizeof(chunk), &line->fifo_lock);
		if (len)
			st7066u_line_apply(line, chunk, len);
	}
	tty_port_tty_wakeup(&line->port);
}

/* Wait for the glass. The line's lock is not held meanwhile, so others can write. */
static void st7066u_line_drain(struct st7066u_line *line)
{
	struct st7066u_panel *panel;

	flush_work(&line->work);
	scoped_guard(mutex, &line->lock) {
		panel = line->panel;
		if (!panel)
			return;
		st7066u_panel_get(panel);
	}
	st7066u_panel_sync(panel, &line->parser);
	st7066u_panel_put(panel);
}

/* A program that has turned ONLCR off, as curses does, means a line feed and no more. */
static void st7066u_line_follow_termios(struct st7066u_line *line, struct tty_struct *tty)
{
	/* What was written before is read as it was meant. */
	flush_work(&line->work);

	guard(mutex)(&line->lock);
	line->parser.vt100.writer.plain_lf = !O_OPOST(tty) || !O_ONLCR(tty);
}

static int st7066u_port_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct st7066u_line *line = to_line(port);

	guard(mutex)(&line->lock);
	line->parser = (struct st7066u_parser) { .fixed = true, .dialect = ST7066U_VT100 };
	return 0;
}

static void st7066u_port_shutdown(struct tty_port *port)
{
	struct st7066u_line *line = to_line(port);

	flush_work(&line->work);
	scoped_guard(mutex, &line->lock) {
		if (line->panel)
			st7066u_panel_close(line->panel, &line->parser);
	}
	st7066u_line_drain(line);
}

static const struct tty_port_operations st7066u_port_ops = {
	.activate = st7066u_port_activate,
	.shutdown = st7066u_port_shutdown,
};

static int st7066u_line_size(struct st7066u_line *line, struct winsize *size)
{
	guard(mutex)(&line->lock);

	if (!line->panel)
		return -ENODEV;

	*size = st7066u_winsize(line->panel);
	return 0;
}

static int st7066u_tty_open(struct tty_struct *tty, struct file *file)
{
	struct winsize size;
	int ret;

	/* The panel is looked for last, so that an unbind either is seen or sees us. */
	ret = tty_port_open(tty->port, tty, file);
	if (ret)
		return ret;

	ret = st7066u_line_size(to_line(tty->port), &size);
	if (ret)
		return ret;

	st7066u_line_follow_termios(to_line(tty->port), tty);
	return tty_do_resize(tty, &size);
}

static void st7066u_tty_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);

	/* While /dev/console is open here, a hang-up comes as a close, with the termios reset. */
	st7066u_line_follow_termios(to_line(tty->port), tty);
}

static void st7066u_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);

	/* That emptied the FIFO with no tty to tell: end tcdrain(), and drop late answers. */
	tty_wakeup(tty);
	tty_ldisc_flush(tty);
}

static unsigned int st7066u_tty_chars_in_buffer(struct tty_struct *tty)
{
	struct st7066u_line *line = to_line(tty->port);

	guard(spinlock_irqsave)(&line->fifo_lock);
	return kfifo_len(&line->fifo);
}

static unsigned int st7066u_tty_write_room(struct tty_struct *tty)
{
	if (tty->flow.stopped)
		return 0;
	return FIFO_BYTES - st7066u_tty_chars_in_buffer(tty);
}

static st7066u_tty_ssize_t st7066u_tty_write(struct tty_struct *tty, const u8 *buf,
					     st7066u_tty_size_t count)
{
	struct st7066u_line *line = to_line(tty->port);

	/* With OPOST, room has been asked for, and what is refused now would be lost. */
	if (tty->flow.stopped && !O_OPOST(tty))
		return 0;

	count = kfifo_in_spinlocked(&line->fifo, buf, count, &line->fifo_lock);
	schedule_work(&line->work);
	return count;
}

static void st7066u_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	st7066u_line_drain(to_line(tty->port));
}

static void st7066u_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	st7066u_line_follow_termios(to_line(tty->port), tty);
}

/* The glass has one size. */
static int st7066u_tty_resize(struct tty_struct *tty, struct winsize *wanted)
{
	struct winsize size;
	int ret;

	ret = st7066u_line_size(to_line(tty->port), &size);
	if (ret)
		return ret;

	return wanted->ws_row == size.ws_row && wanted->ws_col == size.ws_col ? 0 : -EINVAL;
}

/* No flush_buffer: the hang-up at the end of a session would lose its last words. */
static const struct tty_operations st7066u_tty_ops = {
	.open = st7066u_tty_open,
	.close = st7066u_tty_close,
	.hangup = st7066u_tty_hangup,
	.write = st7066u_tty_write,
	.write_room = st7066u_tty_write_room,
	.chars_in_buffer = st7066u_tty_chars_in_buffer,
	.wait_until_sent = st7066u_tty_wait_until_sent,
	.set_termios = st7066u_tty_set_termios,
	.resize = st7066u_tty_resize,
};

static struct st7066u_line *st7066u_line_get(int index)
{
	struct st7066u_line *line = st7066u_lines[index];

	if (line)
		return line;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return NULL;

	tty_port_init(&line->port);
	line->port.ops = &st7066u_port_ops;
	INIT_WORK(&line->work, st7066u_line_work);
	spin_lock_init(&line->fifo_lock);
	INIT_KFIFO(line->fifo);
	mutex_init(&line->lock);
	line->index = index;
	st7066u_lines[index] = line;
	return line;
}

static void st7066u_line_detach(void *data)
{
	struct st7066u_line *line = data;
	struct tty_struct *tty;

	/* What was written is still drawn. */
	flush_work(&line->work);
	scoped_guard(mutex, &line->lock)
		line->panel = NULL;

	tty = tty_port_tty_get(&line->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static void st7066u_line_unregister(void *data)
{
	struct st7066u_line *line = data;

	tty_unregister_device(st7066u_driver, line->index);
}

int devm_st7066u_tty_register(struct device *dev, struct st7066u_panel *panel, int index)
{
	struct st7066u_line *line = st7066u_line_get(index);
	struct device *node;
	int ret;

	if (!line)
		return -ENOMEM;

	scoped_guard(mutex, &line->lock)
		line->panel = panel;
	ret = devm_add_action_or_reset(dev, st7066u_line_detach, line);
	if (ret)
		return ret;

	node = tty_port_register_device(&line->port, st7066u_driver, index, dev);
	if (IS_ERR(node))
		return PTR_ERR(node);

	return devm_add_action_or_reset(dev, st7066u_line_unregister, line);
}

struct tty_driver *st7066u_tty_driver(void)
{
	return st7066u_driver;
}

int __init st7066u_tty_init(void)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(ST7066U_MAX_PANELS, TTY_DRIVER_REAL_RAW |
				  TTY_DRIVER_DYNAMIC_DEV | TTY_DRIVER_RESET_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "st7066u";
	driver->name = ST7066U_TTY_NAME;
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	/* The only input is the answers to queries, which would spoil the screen. */
	driver->init_termios.c_lflag &= ~ECHO;
	tty_set_operations(driver, &st7066u_tty_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ret;
	}

	st7066u_driver = driver;
	return 0;
}

void st7066u_tty_exit(void)
{
	tty_unregister_driver(st7066u_driver);
	tty_driver_kref_put(st7066u_driver);

	for (int i = 0; i < ST7066U_MAX_PANELS; i++) {
		struct st7066u_line *line = st7066u_lines[i];

		if (!line)
			continue;
		cancel_work_sync(&line->work);
		tty_port_destroy(&line->port);
		kfree(line);
	}
}
