// SPDX-License-Identifier: GPL-2.0
/*
 * stress BUS DEVICE ROUNDS: sixteen processes read and write /dev/lcd, write to and
 * hang up /dev/ttyLCD0 and, if st7066u-irq-log is loaded, log from an interrupt,
 * while the DEVICE is unbound and bound again ROUNDS times. Fails on any error but
 * the device's being gone, or if no round ever caught one of them at work.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define USERS	16

static struct {
	atomic_bool stop;
	atomic_long done, cut_off, hung_up, interrupts;
} *shared;

static bool check(const char *what, long ret)
{
	if (ret < 0 && errno != ENODEV)
		err(1, "%s", what);
	atomic_fetch_add(ret < 0 ? &shared->cut_off : &shared->done, 1);
	return ret >= 0;
}

static const char *some_text(void)
{
	static const char *const texts[] = {
		"Zażółć gęślą jaźń\n", "\f", "\033[2;3Hx\xc3",
		"\033[?2026h\fheld\033[?2026l",
		"\033[LG0112233;\a", "\033[?2026h", "\033c", "\033[L-\033[L*", "\033[6n",
		"\033[?7066hon top", "\033[?7066l", "\033[?7067hmine", "\033[?7066;7067l",
	};

	return texts[random() % (sizeof(texts) / sizeof(*texts))];
}

static bool write_once(int fd)
{
	const char *text = some_text();

	return check("write", write(fd, text, strlen(text))) &&
	       (random() % 8 || check("fsync", fsync(fd)));
}

static bool read_once(int fd)
{
	struct pollfd change = { .fd = fd, .events = POLLIN };
	int attribute = open("/sys/class/misc/lcd/status", O_RDONLY);
	char text[1024];

	if (attribute >= 0) {
		check("sysfs", read(attribute, text, sizeof(text)));
		close(attribute);
	}
	poll(&change, 1, 20);
	return check("read", pread(fd, text, sizeof(text), 0));
}

static void use(bool writer)
{
	while (!shared->stop) {
		int fd = open("/dev/lcd", writer ? O_WRONLY : O_RDONLY);

		if (fd < 0 && errno != ENOENT && errno != ENODEV && errno != ENXIO)
			err(1, "open");
		for (long n = random() % 20; fd >= 0 && n--; usleep(random() % 4000))
			if (!(writer ? write_once(fd) : read_once(fd)))
				break;
		if (fd >= 0)
			check("close", close(fd));
		usleep(3000);
	}
}

static bool use_tty_once(int fd)
{
	const char *text = some_text();
	long what = random() % 16, ret;

	if (what == 0)
		ret = ioctl(fd, TIOCVHANGUP);
	else if (what == 1)
		ret = tcdrain(fd);
	else if (what == 2)
		ret = tcflush(fd, TCIOFLUSH);
	else
		ret = write(fd, text, strlen(text));

	if (ret < 0 && errno != EIO)
		err(1, "tty call %ld", what);
	atomic_fetch_add(ret < 0 ? &shared->hung_up : &shared->done, 1);
	return ret >= 0;
}

static int open_tty(void)
{
	int fd = open("/dev/ttyLCD0", O_RDWR | O_NOCTTY);

	if (fd < 0 && errno != ENOENT && errno != ENODEV && errno != ENXIO && errno != EIO)
		err(1, "open the tty");
	return fd;
}

static void use_tty(void)
{
	while (!shared->stop) {
		int fd = open_tty();

		for (long n = random() % 20; fd >= 0 && n--; usleep(random() % 4000))
			if (!use_tty_once(fd))
				break;
		if (fd >= 0)
			close(fd);
		usleep(3000);
	}
}

static void interrupt(void)
{
	int fd = open("/sys/module/st7066u_irq_log/parameters/lines", O_WRONLY);

	for (; fd >= 0 && !shared->stop; usleep(random() % 20000))
		shared->interrupts += write(fd, "2", 1) == 1;
}

static void tell_driver(const char *bus, const char *action, const char *device)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/st7066u/%s", bus, action);
	fd = open(path, O_WRONLY);
	if (fd < 0 || write(fd, device, strlen(device)) < 0)
		err(1, "%s", path);
	close(fd);
}

int main(int argc, char **argv)
{
	int status, failed = 0;

	if (argc != 4)
		errx(2, "usage: stress BUS DEVICE ROUNDS");
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	if (shared == MAP_FAILED)
		err(1, "mmap");

	for (int i = 0; i < USERS; i++) {
		if (!fork()) {
			srandom(i + 1);
			if (i == 0)
				interrupt();
			else if (i <= 4)
				use_tty();
			else
				use(i % 2);
			return 0;
		}
	}

	for (long round = strtol(argv[3], NULL, 10); round > 0; round--) {
		usleep(random() % 150000);
		tell_driver(argv[1], "unbind", argv[2]);
		usleep(random() % 5000);
		tell_driver(argv[1], "bind", argv[2]);
	}

	shared->stop = true;
	while (wait(&status) > 0)
		failed += status != 0;
	printf("%ld calls done, %ld cut off and %ld hung up, with %ld interrupts, on %ld CPUs\n",
	       (long)shared->done, (long)shared->cut_off, (long)shared->hung_up,
	       (long)shared->interrupts, sysconf(_SC_NPROCESSORS_ONLN));
	return failed || !shared->done || !shared->cut_off || !shared->hung_up;
}
