// SPDX-License-Identifier: GPL-2.0
/*
 * cost NAME: what a full 20x4 frame on /dev/lcd costs, from write() to the end of
 * fsync(). Runs on the emulated Pi, all on one CPU. The CPU time is what a spinner
 * of the lowest priority loses. Then the spinner competes as an equal.
 * cost NAME flood: the share of the CPU that the driver takes in each kind of flood.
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
#define GAP_US	17300
#define FLOOD_US	3e6

static atomic_long *spins;

struct cost {
	double us, spins;
};

static double clock_us(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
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

static void compose(int fd, int frame, int fresh)
{
	char text[128] = "\033[H";
	int len = 3;

	for (int cell = 0; cell < 80; cell++) {
		if (cell && cell % 20 == 0)
			text[len++] = '\n';
		text[len++] = (char)('A' + (cell + (cell < fresh ? frame : 0)) % 26);
	}
	if (write(fd, text, len) != len)
		err(1, "write");
}

static void draw(int fd, int frame)
{
	compose(fd, frame, 80);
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
		sum.us -= clock_us(CLOCK_MONOTONIC);
		if (fd < 0)
			usleep(GAP_US);
		else
			draw(fd, frame + 2);
		sum.us += clock_us(CLOCK_MONOTONIC);
		sum.spins += (double)*spins;
	}
	return (struct cost) { sum.us / FRAMES, sum.spins / FRAMES };
}

/* In per cent: what neither the spinner nor the writer had. With no @gap_us, it syncs. */
static double flood(int fd, struct cost pause, int fresh, int gap_us)
{
	double began, own, spun, took = 0;

	sleep(1);
	began = clock_us(CLOCK_MONOTONIC);
	own = clock_us(CLOCK_PROCESS_CPUTIME_ID);
	spun = (double)*spins;
	for (int frame = 0; took < FLOOD_US; frame++) {
		compose(fd, frame, fresh);
		if (gap_us)
			usleep(gap_us);
		else
			fsync(fd);
		took = clock_us(CLOCK_MONOTONIC) - began;
	}
	own = clock_us(CLOCK_PROCESS_CPUTIME_ID) - own;
	spun = ((double)*spins - spun) * pause.us / pause.spins;
	return 100 * (took - own - spun) / took;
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
	if (argc < 2 || fd < 0 || spins == MAP_FAILED || sched_setaffinity(0, sizeof(cpus), &cpus))
		err(1, "usage: cost NAME [flood]");

	spinner = spin(SCHED_IDLE);
	pause = measure(-1);
	if (argc > 2) {
		printf("<4>flood: %.1f %.1f %.1f\n", flood(fd, pause, 80, 2500),
		       flood(fd, pause, 80, 0), flood(fd, pause, 1, 0));
		return kill(spinner, SIGKILL);
	}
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
