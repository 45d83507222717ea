// SPDX-License-Identifier: GPL-2.0
/*
 * stress BUS DEVICE ROUNDS: eight writers and eight readers use /dev/lcd while
 * the DEVICE is unbound and bound again ROUNDS times. Fails on any error
 * but the device's being gone, or if no round ever caught one of them at work.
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
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define USERS	16

static struct {
	atomic_bool stop;
	atomic_long done, cut_off;
} *shared;

static bool check(const char *what, long ret)
{
	if (ret < 0 && errno != ENODEV)
		err(1, "%s", what);
	atomic_fetch_add(ret < 0 ? &shared->cut_off : &shared->done, 1);
	return ret >= 0;
}

static bool write_once(int fd)
{
	static const char *const texts[] = {
		"Zażółć gęślą jaźń\n", "\f", "\033[2;3Hx\xc3",
		"\033[?2026h\fheld\033[?2026l",
		"\033[LG0112233;\a", "\033[?2026h", "\033c", "\033[L-\033[L*",
	};
	const char *text = texts[random() % (sizeof(texts) / sizeof(*texts))];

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
	printf("%ld calls done and %ld cut off, on %ld CPUs\n", (long)shared->done,
	       (long)shared->cut_off, sysconf(_SC_NPROCESSORS_ONLN));
	return failed || !shared->done || !shared->cut_off;
}
