// SPDX-License-Identifier: GPL-2.0
/*
 * The memory for a panel and for the module. Runs in a guest booted with
 * slab_debug=F, under which no CPU caches free objects, so the counts are exact.
 */

#include "harness.h"

#define TARGET	16384
#define PANELS	4

/* Bytes in live slab objects. */
static long long slab_bytes(void)
{
	long long bytes = 0;
	const char *line;

	nap(2000);
	line = strchr(strchr(read_file("/proc/slabinfo"), '\n') + 1, '\n');
	for (; line; line = strchr(line + 1, '\n')) {
		char *at = strchr(line, ' ');
		long long live = strtoll(at, &at, 10);

		strtoll(at, &at, 10);
		bytes += live * strtoll(at, NULL, 10);
	}
	return bytes;
}

static int by_size(const void *a, const void *b)
{
	return (int)(*(const long long *)a - *(const long long *)b);
}

static void bind_all(struct panel *const panels[PANELS], const char *action)
{
	for (int i = 0; i < PANELS; i++)
		CHECK_EQ(board_bind(panels[i], action), 0);
}

/*
 * The mean of several panels, which share the nodes of sysfs's index with each
 * other; and the median of that, as the rest of the kernel allocates and frees too.
 */
static long long bound_bytes(struct panel *const panels[PANELS])
{
	long long bytes[7];

	for (size_t i = 0; i < ARRAY_SIZE(bytes); i++) {
		bind_all(panels, "unbind");
		bytes[i] = -slab_bytes();
		bind_all(panels, "bind");
		bytes[i] += slab_bytes();
	}
	qsort(bytes, ARRAY_SIZE(bytes), sizeof(*bytes), by_size);
	return bytes[ARRAY_SIZE(bytes) / 2] / PANELS;
}

int main(void)
{
	struct panel *panels[PANELS];
	long long bytes;

	for (int i = 0; i < PANELS; i++)
		panels[i] = start(40, 4);
	bytes = bound_bytes(panels);
	printf("\nmemory for a panel        %lld bytes of slab; target under %d: %s\n", bytes,
	       TARGET, bytes < TARGET ? "met" : "MISSED");
	printf("memory for the module     %s bytes\n", read_file("/sys/module/st7066u/coresize"));
	return bytes >= TARGET;
}
