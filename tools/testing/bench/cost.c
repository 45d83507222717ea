// SPDX-License-Identifier: GPL-2.0
/* What the code itself costs in time. Runs in the guest, in real time. */

#include "harness.h"

#define MB	1000000

/* The best of many short runs, taken in turns so that both files meet the same noise. */
static void time_writes(const int fd[2], const char *text, double us[2])
{
	const int writes = 200;

	for (int run = 0; run < 400; run++) {
		long long began = now_us();
		double each;

		for (int i = 0; i < writes; i++)
			emit(fd[run % 2], text);
		each = (double)(now_us() - began) / writes;
		us[run % 2] = run < 2 ? each : min(us[run % 2], each);
	}
}

static double noise_seconds(int fd, int megabytes)
{
	static u8 noise[MB];
	struct rnd_state rnd = { 1 };
	long long took = 0;

	while (megabytes--) {
		prandom_bytes_state(&rnd, noise, sizeof(noise));
		took -= now_us();
		CHECK_EQ(write(fd, noise, sizeof(noise)), sizeof(noise));
		took += now_us();
	}
	return (double)took / 1e6;
}

int main(void)
{
	const char *frame = "\033[H01234567890123456789\n01234567890123456789\n"
			    "01234567890123456789\n01234567890123456789";
	double us[2], ten, hundred;
	int fd;

	board_add(lcd = &(struct panel) { }, (struct board) { 20, 4 });
	fd = open_lcd(O_WRONLY);

	puts("\nIn the guest, in real time. Its system calls are far dearer than a real kernel's.");
	time_writes((int[]) { fd, open("/dev/null", O_WRONLY) }, frame, us);
	printf("write() of a full frame   %.1f us, against %.1f us to /dev/null\n", us[0], us[1]);
	ten = noise_seconds(fd, 10);
	hundred = noise_seconds(fd, 100);
	printf("random bytes              10 MB in %.3f s, 100 MB in %.3f s: %.1f times as long\n",
	       ten, hundred, hundred / ten);
	return 0;
}
