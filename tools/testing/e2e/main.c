// SPDX-License-Identifier: GPL-2.0
/* e2e [WORD...]: runs the tests whose file or name has one of the words, and prints TAP. */

#include <stdarg.h>
#include <sys/wait.h>

#include "harness.h"

/* The linker gathers the tests between these. */
extern const struct test *first_test[] __asm__("__start_tests");
extern const struct test *last_test[] __asm__("__stop_tests");

int line_number;
static char where[256];

void context(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(where, sizeof(where), format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	printf("# at or after line %d%s%s: ", line_number, where[0] ? ", with " : "", where);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	exit(1);
}

void check_range(const char *what, long long value, long long low, long long high)
{
	if (value < low || value > high)
		fail("%s is %lld, not %lld to %lld", what, value, low, high);
}

void check_text(const char *text, const char *want, bool whole)
{
	if (whole ? strcmp(text, want) != 0 : !strstr(text, want))
		fail("got \"%s\", wanted \"%s\"", text, want);
}

static bool is_chosen(const struct test *test, char **words)
{
	for (char **word = words; *word; word++)
		if (strstr(test->file, *word) || strstr(test->name, *word))
			return true;
	return !*words;
}

static bool run(const struct test *test)
{
	pid_t child = fork();
	int status = -1;

	if (!child) {
		setpgid(0, 0);
		kernel_log();
		test->run();
		while (lcd)
			stop();
		exit(0);
	}
	waitpid(child, &status, 0);

	/* Whatever a failed test left running must not trouble the next. */
	kill(-child, SIGKILL);
	nap(100);
	return !status;
}

int main(int argc, char **argv)
{
	int planned = 0, n = 0, failed = 0;

	setlinebuf(stdout);
	for (const struct test **t = first_test; t < last_test; t++)
		planned += is_chosen(*t, argv + 1);
	printf("1..%d\n", planned);

	for (const struct test **t = first_test; t < last_test; t++) {
		bool passed;

		if (!is_chosen(*t, argv + 1))
			continue;
		passed = run(*t);
		failed += !passed;
		printf("%s %d %s: %s\n", passed ? "ok" : "not ok", ++n,
		       strrchr((*t)->file, '/') + 1, (*t)->name);
	}
	return failed > 0;
}
