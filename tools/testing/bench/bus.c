// SPDX-License-Identifier: GPL-2.0
/* This driver and mainline's on the same simulated 20x4. Runs in the guest, in simulated time. */

#include "harness.h"

#define CELLS		80
#define FLOOR_US(hz)	(CELLS * 37.0 * 270000 / (hz))

enum { FULL, REPAINT, CLEAR_REPAINT, WORKLOADS };

static const char *const workload_names[] = { "full", "repaint", "clear-repaint" };

struct result {
	double bus_us, spin_us;
	long long calls, breaches, changes;
};

static const struct setup {
	const char *name;
	struct board board;
	double full_us;
} setups[] = {
	{ "8-bit", { 20, 4, 8 }, 4600 },
	{ "4-bit", { 20, 4, 4 }, 4600 },
	{ "8-bit, 270 kHz", { 20, 4, 8, 270000, .lcd = "sitronix,oscillator-min-hz = <270000>;" },
	  3350 },
	{ "4-bit, 270 kHz", { 20, 4, 4, 270000, .lcd = "sitronix,oscillator-min-hz = <270000>;" },
	  3350 },
	{ "expander", { 20, 4, 4, .link = LINK_EXPANDER }, 70000 },
};

static char verdicts[4096];
static int missed;

static void target(const char *setup, const char *what, double value, char sense, double limit)
{
	bool met = sense == '<' ? value <= limit : value >= limit;
	size_t len = strlen(verdicts);

	snprintf(verdicts + len, sizeof(verdicts) - len, "%-15s %-36s %9.2f %c= %-7g %s\n",
		 setup, what, value, sense, limit, met ? "met" : "MISSED");
	missed += !met;
}

/* The first @fresh cells differ from one @frame to the next. */
static const char *frame_text(const char *start, int frame, int fresh)
{
	static char text[128];
	char *at = stpcpy(text, start);

	for (int cell = 0; cell < CELLS; cell++) {
		if (cell && cell % 20 == 0)
			*at++ = '\n';
		*at++ = (char)('A' + (cell + (cell < fresh ? frame : 0)) % 26);
	}
	*at = 0;
	return text;
}

static struct result measure(int workload)
{
	static const int fresh[] = { CELLS, 2, 1 };
	struct result r;
	long long idling, spun;
	int fd;

	put(frame_text("\f", 0, 0));
	fd = open_lcd(O_WRONLY);
	nap(100);

	/* Reading the clocks and waiting cost something too; take that off. */
	idling = -awake_us();
	nap(10);
	idling += awake_us();

	zero_counters();
	spun = -awake_us() - idling;
	emit(fd, frame_text(workload == CLEAR_REPAINT ? "\f" : "\033[H", 1, fresh[workload]));
	close(fd);
	nap(10);
	r.spin_us = (double)(spun + awake_us());

	SEE(frame_text("", 1, fresh[workload]));
	r.bus_us = (double)(counter("idle_ns") - counter("first_pulse_ns")) / 1000;
	r.calls = counter("gpio_calls");
	r.breaches = counter("breaches");
	r.changes = counter("cell_changes");
	return r;
}

static void start_quiet(struct board board)
{
	start_board(board);
	if (!board.mainline)
		set_attribute("refresh_ms", "0");
}

static void compare(const struct setup *s)
{
	struct result r[2][WORKLOADS], *ours = r[0], *theirs = r[1];
	double floor_us = 0;

	for (int mainline = 0; mainline < 2; mainline++) {
		struct board board = s->board;

		board.mainline = mainline;
		start_quiet(board);
		floor_us = FLOOR_US(lcd->board.hz);
		for (int w = 0; w < WORKLOADS; w++)
			r[mainline][w] = measure(w);
		stop();
	}

	for (int w = 0; w < WORKLOADS; w++) {
		printf("%-15s %-14s %6.0f %7.0f %6.1fx %6.0f %6.0f %5lld %5lld %4lld %4lld",
		       w ? "" : s->name, workload_names[w], ours[w].bus_us, theirs[w].bus_us,
		       theirs[w].bus_us / ours[w].bus_us, ours[w].spin_us, theirs[w].spin_us,
		       ours[w].calls, theirs[w].calls, ours[w].breaches, theirs[w].breaches);
		if (w == FULL)
			printf(" %6.2fx", ours[w].bus_us / floor_us);
		putchar('\n');
	}

	target(s->name, "full frame, ms", ours[FULL].bus_us / 1000, '<', s->full_us / 1000);
	target(s->name, "repaint, times faster", theirs[REPAINT].bus_us / ours[REPAINT].bus_us,
	       '>', 40);
	target(s->name, "clear-repaint, times faster",
	       theirs[CLEAR_REPAINT].bus_us / ours[CLEAR_REPAINT].bus_us, '>', 60);
	target(s->name, "clear-repaint, cells changed", (double)ours[CLEAR_REPAINT].changes,
	       '<', 1);
	/* The 81st byte is the address, and RS changes twice. */
	if (s->board.link == LINK_EXPANDER)
		target(s->name, "GPIO calls a byte", (double)(ours[FULL].calls - 2) / 81, '<', 4);
	else
		target(s->name, "spinning, times less", theirs[FULL].spin_us / ours[FULL].spin_us,
		       '>', 25);
}

static double full_frame_ms(struct board board)
{
	struct result r;

	start_quiet(board);
	r = measure(FULL);
	stop();
	return r.bus_us / 1000;
}

static void compare_backpacks(void)
{
	static const int rates[] = { 100000, 400000, 1000000 };
	static const double limits[] = { 31, 12.5 };

	puts("\nA full frame on a backpack, in simulated ms.\n\n"
	     "bus, kHz   PCF8574  MCP23008  through gpio-pcf857x  mainline");
	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		struct board board = { 20, 4, .link = LINK_I2C, .i2c_hz = rates[i] };
		double ms = full_frame_ms(board);
		char name[32];

		snprintf(name, sizeof(name), "I2C, %d kHz", rates[i] / 1000);
		if (i < ARRAY_SIZE(limits))
			target(name, "full frame on a PCF8574, ms", ms, '<', limits[i]);

		printf("%8d %9.1f", rates[i] / 1000, ms);
		board.backpack = ADAFRUIT;
		printf(" %9.1f", full_frame_ms(board));
		board.backpack = COMMON;
		board.link = LINK_BACKPACK;
		printf(" %21.1f", full_frame_ms(board));
		board.mainline = true;
		printf(" %9.1f\n", full_frame_ms(board));
	}
}

/* A new full screen every 10 ms, for five seconds. */
static void flood(const char *name, struct board board, double least_fps)
{
	long long began, awake;
	double seconds;
	int fd;

	start_board(board);
	set_attribute("refresh_ms", least_fps ? "10000" : "1");
	fd = open_lcd(O_WRONLY);
	zero_counters();
	began = now_us();
	awake = awake_us();
	for (int frame = 0; now_us() - began < 5000000; frame++) {
		emit(fd, frame_text("\033[H", frame, CELLS));
		nap(10);
	}

	seconds = (double)(now_us() - began) / 1e6;
	if (least_fps)
		target(name, "moving picture, frames a second",
		       (double)counter("data_writes") / CELLS / seconds, '>', least_fps);
	else
		target(name, "flood and shortest refresh, % of CPU",
		       (double)(awake_us() - awake) / 1e4 / seconds, '<', 30);
	stop();
}

static double ms_to_first_pulse(int fd, const char *text, bool sync)
{
	long long began;

	nap(100);
	zero_counters();
	began = counter("now_ns");
	emit(fd, text);
	if (sync)
		fsync(fd);
	nap(100);
	return (double)(counter("first_pulse_ns") - began) / 1e6;
}

static void latency(void)
{
	long long ended;
	int fd;

	start_quiet(setups[1].board);
	fd = open_lcd(O_WRONLY);
	target("4-bit", "write() to first pulse, ms", ms_to_first_pulse(fd, "a", false), '<', 5);
	target("4-bit", "the same with fsync(), ms", ms_to_first_pulse(fd, "b", true), '<', 0.1);

	/* Paced, so that the last line meets a frame in progress; and with no close to hurry it. */
	for (int line = 1; line <= 10000; line++) {
		usleep(line % 7 * 10);
		dprintf(fd, "%d: seen %x\n", line, line * 2654435761U);
	}
	ended = counter("now_ns");
	nap(100);
	CHECK_HAS(glass_text(look(), 3), "10000: ");
	target("4-bit", "10,000 paced lines: last screen, ms",
	       (double)(counter("idle_ns") - ended) / 1e6, '<', 2 * 4.6);

	sh("seq -f 'log line %%g' 10000 >/run/log");
	ended = counter("now_ns");
	sh("cat /run/log >/dev/lcd");
	SEE("log line 9997\nlog line 9998\nlog line 9999\nlog line 10000");
	target("4-bit", "10,000 lines by cat: start to end, ms",
	       (double)(counter("idle_ns") - ended) / 1e6, '<', 2 * 4.6);
	stop();
}

int main(void)
{
	puts("One frame on a simulated 20x4, at 190 kHz unless said. Times are simulated us.\n"
	     "Each pair is st7066u, then mainline's hd44780.\n\n"
	     "wiring          workload          bus time    faster    spinning   GPIO calls"
	     "  breaches  floor");
	for (size_t i = 0; i < ARRAY_SIZE(setups); i++)
		compare(&setups[i]);
	compare_backpacks();
	flood("I2C, 100 kHz", (struct board) { 20, 4, .link = LINK_I2C }, 28);
	flood("never sleeps",
	      (struct board) { 20, 4, .link = LINK_I2C, .sim = "never-sleeps;" }, 0);
	latency();
	printf("\n%s", verdicts);
	return missed > 0;
}
