// SPDX-License-Identifier: GPL-2.0
/*
 * The tty /dev/ttyLCD0. The tty layer may call write() in atomic context, but the
 * screen is guarded by a mutex, so the bytes go through a FIFO to a work item.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kfifo.h>
#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/serial.h>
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
 * struct st7066u_line - the state of one open tty, which all of its files share
 * @port: the tty port
 * @closing: how many calls of st7066u_tty_close() have dropped tty_lock() to wait for the
 *	panel; guarded by tty_lock()
 * @work: moves bytes from @fifo to the panel, and passes answers to the tty's readers
 * @fifo_lock: guards @fifo
 * @fifo: the bytes that have been written and not yet applied
 * @lock: guards the members below. It is taken after @port's mutex, and before
 *	st7066u_numbers_lock.
 * @stream: the connection to the panel, which all of the tty's files share
 * @mute: do not answer queries, such as the one for the cursor's position
 */
struct st7066u_line {
	struct tty_port port;
	int closing;
	struct work_struct work;
	spinlock_t fifo_lock;	/* see above */
	DECLARE_KFIFO(fifo, u8, FIFO_BYTES);
	struct mutex lock;	/* see above */
	struct st7066u_stream stream;
	bool mute;
};

/*
 * The panel and the open tty that each minor number has now. Either may be NULL, and
 * either may outlast the other: a tty that was hung up at an unbind keeps its number
 * until it is closed, and may be opened again for the next panel with that number.
 */
static struct st7066u_number {
	struct st7066u_panel *panel;
	struct st7066u_line *line;
} st7066u_numbers[ST7066U_MAX_PANELS];

static DEFINE_MUTEX(st7066u_numbers_lock);
static struct tty_driver *st7066u_driver;

static struct st7066u_line *to_line(struct tty_port *port)
{
	return container_of(port, struct st7066u_line, port);
}

/* Connect @line to the panel that has the tty's number now, and give the tty its size. */
static int st7066u_line_connect(struct st7066u_line *line, struct tty_struct *tty)
{
	struct st7066u_panel *panel;
	struct winsize size;

	guard(mutex)(&line->lock);
	guard(mutex)(&st7066u_numbers_lock);

	panel = st7066u_numbers[tty->index].panel;
	if (!panel)
		return -ENODEV;

	st7066u_stream_connect(&line->stream, panel);
	size = st7066u_winsize(panel);
	return tty_do_resize(tty, &size);
}

/* Write @chunk to the panel, and pass the answers to any queries in it to the tty's readers. */
static void st7066u_line_apply(struct st7066u_line *line, const u8 *chunk, size_t len)
{
	/* The extra 4 bytes are for a query that began in the previous chunk. */
	char answers[ST7066U_ANSWER_RATIO * (CHUNK_BYTES + 4)];
	struct st7066u_writer *writer = &line->stream.parser.vt100.writer;

	guard(mutex)(&line->lock);

	writer->answers = answers;
	writer->room = line->mute ? 0 : sizeof(answers);
	st7066u_stream_write(&line->stream, chunk, len);
	if (writer->len) {
		tty_insert_flip_string(&line->port, answers, writer->len);
		tty_flip_buffer_push(&line->port);
	}
	writer->answers = NULL;
	writer->room = 0;
	writer->len = 0;
}

/* Each run takes one FIFO's worth at most, so that flush_work() returns even during a flood. */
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

/* Wait until the panel shows what st7066u_line_work() has applied so far. */
static void st7066u_line_sync(struct st7066u_line *line)
{
	struct st7066u_panel *panel;

	scoped_guard(mutex, &line->lock) {
		panel = line->stream.panel;
		if (!panel)
			return;
		st7066u_panel_get(panel);
	}
	st7066u_panel_sync(panel, &line->stream);
	st7066u_panel_put(panel);
}

/* Drain the FIFO, and then end the tty's hold and layers with st7066u_stream_end(). */
static void st7066u_line_end(struct st7066u_line *line, bool last)
{
	flush_work(&line->work);

	guard(mutex)(&line->lock);
	st7066u_stream_end(&line->stream, last);
}

static void st7066u_port_shutdown(struct tty_port *port)
{
	st7066u_line_end(to_line(port), true);
}

static const struct tty_port_operations st7066u_port_ops = {
	.shutdown = st7066u_port_shutdown,
};

static void st7066u_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct st7066u_line *line = to_line(tty->port);

	/* Bytes that are still in the FIFO must be applied under the old settings. */
	flush_work(&line->work);

	guard(mutex)(&line->lock);

	/* A program that turns ONLCR off, as curses does, expects LF to keep the column. */
	line->stream.parser.vt100.writer.plain_lf = !O_OPOST(tty) || !O_ONLCR(tty);

	/*
	 * With ECHO but not ECHOCTL, an answer is echoed to the panel unchanged. It
	 * could form a new query there, and so loop for ever.
	 */
	line->mute = L_ECHO(tty) && !L_ECHOCTL(tty);
}

static int st7066u_tty_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct st7066u_line *line;
	int ret;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	tty_port_init(&line->port);
	line->port.ops = &st7066u_port_ops;
	line->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	line->stream.parser.fixed = true;
	INIT_WORK(&line->work, st7066u_line_work);
	spin_lock_init(&line->fifo_lock);
	INIT_KFIFO(line->fifo);
	mutex_init(&line->lock);

	ret = tty_port_install(&line->port, driver, tty);
	if (ret) {
		tty_port_destroy(&line->port);
		kfree(line);
		return ret;
	}

	guard(mutex)(&st7066u_numbers_lock);
	st7066u_numbers[tty->index].line = line;
	return 0;
}

/* The tty core calls this some time after the last close, when the number may be in use again. */
static void st7066u_tty_cleanup(struct tty_struct *tty)
{
	struct st7066u_line *line = to_line(tty->port);

	scoped_guard(mutex, &st7066u_numbers_lock) {
		if (st7066u_numbers[tty->index].line == line)
			st7066u_numbers[tty->index].line = NULL;
	}
	cancel_work_sync(&line->work);
	st7066u_stream_destroy(&line->stream);
	tty_port_destroy(&line->port);
	kfree(line);
}

static int st7066u_tty_open(struct tty_struct *tty, struct file *file)
{
	int ret;

	/*
	 * Open the port before looking for the panel. An unbind that races with us has
	 * then either removed the panel already, or will find this tty and hang it up.
	 */
	ret = tty_port_open(tty->port, tty, file);
	if (ret)
		return ret;

	st7066u_tty_set_termios(tty, NULL);
	return st7066u_line_connect(to_line(tty->port), tty);
}

static bool st7066u_tty_is_last_close(struct tty_struct *tty, struct file *file)
{
	/* tty_port_hangup() zeroes port->count, so a hung-up file counts only in tty->count. */
	int files = tty_hung_up_p(file) ? tty->count : tty->port->count;

	return files <= 1;
}

static void st7066u_tty_close(struct tty_struct *tty, struct file *file)
{
	struct st7066u_line *line = to_line(tty->port);
	bool last = st7066u_tty_is_last_close(tty, file);

	/*
	 * A tty's write() is not told which file wrote, so the hold and the layers
	 * belong to the whole tty. Closing any of its files ends them.
	 */
	st7066u_line_end(line, last);

	/*
	 * The last close waits for the panel. So does any close while an earlier one
	 * is waiting, because that file is still counted, and hides the real last close.
	 *
	 * Drop tty_lock() for the wait. Otherwise tasks in tty_open() would queue on
	 * the lock, wake just as tty->count reaches 0, and then spin until the tty is
	 * released. A hang-up that calls close() must keep the lock, so it never waits.
	 */
	if ((last || line->closing) && !test_bit(TTY_HUPPING, &tty->flags)) {
		line->closing++;
		tty_unlock(tty);
		st7066u_line_sync(line);
		tty_lock(tty);
		line->closing--;
	}
	tty_port_close(tty->port, tty, file);

	/*
	 * If /dev/console is open on this tty, a hang-up resets the termios and then
	 * calls close() rather than hangup(). Neither step calls set_termios(), so
	 * apply the new settings here.
	 */
	st7066u_tty_set_termios(tty, NULL);
}

static void st7066u_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);

	/*
	 * tty_port_hangup() detached the tty before the FIFO drained, so nothing woke a
	 * task in tcdrain(). Wake it now, and discard the answers that the last bytes
	 * caused.
	 */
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

	/*
	 * Refuse output while the tty is stopped, but not with OPOST. In that mode the
	 * line discipline has already asked write_room(), which does the refusing, and
	 * it would lose any bytes that were refused here.
	 */
	if (tty->flow.stopped && !O_OPOST(tty))
		return 0;

	count = kfifo_in_spinlocked(&line->fifo, buf, count, &line->fifo_lock);
	schedule_work(&line->work);
	return count;
}

static void st7066u_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	flush_work(&to_line(tty->port)->work);
	st7066u_line_sync(to_line(tty->port));
}

/* A panel cannot be resized, so accept only the size that the tty already has. */
static int st7066u_tty_resize(struct tty_struct *tty, struct winsize *wanted)
{
	guard(mutex)(&tty->winsize_mutex);

	if (wanted->ws_row != tty->winsize.ws_row || wanted->ws_col != tty->winsize.ws_col)
		return -EINVAL;
	return 0;
}

/*
 * flush_buffer() is left out on purpose. The hang-up at the end of a session calls it,
 * which would discard the session's last output.
 */
static const struct tty_operations st7066u_tty_ops = {
	.install = st7066u_tty_install,
	.cleanup = st7066u_tty_cleanup,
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

/* Return a reference to the tty that has @number, or NULL if it is not open. */
static struct tty_struct *st7066u_number_tty(struct st7066u_number *number)
{
	guard(mutex)(&st7066u_numbers_lock);

	return number->line ? tty_port_tty_get(&number->line->port) : NULL;
}

static void st7066u_tty_attach(struct st7066u_number *number, struct st7066u_panel *panel)
{
	struct tty_struct *tty;

	scoped_guard(mutex, &st7066u_numbers_lock)
		number->panel = panel;

	/*
	 * /dev/console is never hung up, so it may still have the tty open from an
	 * earlier panel.
	 */
	tty = st7066u_number_tty(number);
	if (tty)
		st7066u_line_connect(to_line(tty->port), tty);
	tty_kref_put(tty);
}

static void st7066u_tty_detach(void *data)
{
	struct st7066u_number *number = data;
	struct tty_struct *tty;

	/* Apply what is in the FIFO now, so that the panel's last frame has it. */
	tty = st7066u_number_tty(number);
	if (tty)
		flush_work(&to_line(tty->port)->work);
	tty_kref_put(tty);

	scoped_guard(mutex, &st7066u_numbers_lock)
		number->panel = NULL;

	tty = st7066u_number_tty(number);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static void st7066u_tty_unregister(void *data)
{
	struct st7066u_number *number = data;

	tty_unregister_device(st7066u_driver, number - st7066u_numbers);
}

int devm_st7066u_tty_register(struct device *dev, struct st7066u_panel *panel, int index)
{
	struct st7066u_number *number = &st7066u_numbers[index];
	struct device *node;
	int ret;

	st7066u_tty_attach(number, panel);
	ret = devm_add_action_or_reset(dev, st7066u_tty_detach, number);
	if (ret)
		return ret;

	node = tty_register_device(st7066u_driver, index, dev);
	if (IS_ERR(node))
		return PTR_ERR(node);

	/* The tty's device does no power management, so save the memory of those sysfs files. */
	pm_runtime_no_callbacks(node);
	return devm_add_action_or_reset(dev, st7066u_tty_unregister, number);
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
	/*
	 * The tty's only input is the answers to queries, and echoing them would spoil
	 * the screen.
	 */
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
}
