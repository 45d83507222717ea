// SPDX-License-Identifier: GPL-2.0
/*
 * cost NAME: what a full 20x4 frame on /dev/lcd costs, from write() to the end of
 * fsync(). Runs on the emulated Pi, all on one CPU. The CPU time is what a spinner
 * of the lowest priority loses. Then the spinner competes as an equal.
 */

#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define FRAMES	40
#define GAP_US	7300

static atomic_long *spins;

struct cost {
	double us, spins;
};

static double now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static pid_t spin(int policy)
{
	pid_t child = fork();

	if (child < 0)
		err(1, "fork");
	if (child)
		return child;

	if (sched_setscheduler(0, policy, &(struct sched_param) { }))
		err(1, "sched_setscheduler");
	for (long n = 0;; n++) {
		atomic_store_explicit(spins, n, memory_order_relaxed);
		/* An emulator's stores are slow, so most instructions should be others. */
		for (int i = 0; i < 50; i++)
			__asm__("");
	}
}

static void draw(int fd, int frame)
{
	char text[128] = "\033[H";
	int len = 3;

	for (int cell = 0; cell < 80; cell++) {
		if (cell && cell % 20 == 0)
			text[len++] = '\n';
		text[len++] = (char)('A' + (cell + frame) % 26);
	}
	if (write(fd, text, len) != len)
		err(1, "write");
	/* Mainline's has no fsync(), and needs none. */
	fsync(fd);
}

/* The mean for a frame or, with no @fd, for a pause. */
static struct cost measure(int fd)
{
	struct cost sum = { };

	for (int frame = -2; frame < FRAMES; frame++) {
		if (!frame)
			sum = (struct cost) { };
		usleep(GAP_US);
		sum.spins -= (double)*spins;
		sum.us -= now_us();
		if (fd < 0)
			usleep(2 * GAP_US);
		else
			draw(fd, frame + 2);
		sum.us += now_us();
		sum.spins += (double)*spins;
	}
	return (struct cost) { sum.us / FRAMES, sum.spins / FRAMES };
}

int main(int argc, char **argv)
{
	int fd = open("/dev/lcd", O_WRONLY);
	struct cost pause, alone, busy;
	cpu_set_t cpus;
	pid_t spinner;

	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	CPU_ZERO(&cpus);
	CPU_SET(1, &cpus);
	if (argc != 2 || fd < 0 || spins == MAP_FAILED || sched_setaffinity(0, sizeof(cpus), &cpus))
		err(1, "usage: cost NAME");

	spinner = spin(SCHED_IDLE);
	pause = measure(-1);
	alone = measure(fd);
	kill(spinner, SIGKILL);
	wait(NULL);

	spinner = spin(SCHED_OTHER);
	busy = measure(fd);
	kill(spinner, SIGKILL);
	wait(NULL);

	printf("<4>cost: %s %.0f %.0f %.0f\n", argv[1], alone.us,
	       alone.us - alone.spins * pause.us / pause.spins, busy.us);
	return 0;
}
