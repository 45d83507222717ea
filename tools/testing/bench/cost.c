// SPDX-License-Identifier: GPL-2.0
/* What the code itself costs in time. Runs in the guest, in real time. */

#include "harness.h"

#define MB	1000000

static double write_us(int fd, const char *text)
{
	const int writes = 20000;
	double best = 1e9;

	for (int run = 0; run < 5; run++) {
		long long began = now_us();

		for (int i = 0; i < writes; i++)
			emit(fd, text);
		best = min(best, (double)(now_us() - began) / writes);
	}
	return best;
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
	double ten, hundred;
	int fd;

	board_add(lcd = &(struct panel) { }, (struct board) { 20, 4 });
	fd = open_lcd(O_WRONLY);

	puts("\nIn the guest, in real time. Its system calls are far dearer than a real kernel's.");
	printf("write() of a full frame   %.1f us, against %.1f us to /dev/null\n",
	       write_us(fd, frame), write_us(open("/dev/null", O_WRONLY), frame));
	ten = noise_seconds(fd, 10);
	hundred = noise_seconds(fd, 100);
	printf("random bytes              10 MB in %.3f s, 100 MB in %.3f s: %.1f times as long\n",
	       ten, hundred, hundred / ten);
	return 0;
}
