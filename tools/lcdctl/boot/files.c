// SPDX-License-Identifier: GPL-2.0
/* Reading boot files, and replacing them whole or not at all. */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "boot.h"

#define COPY	".before-lcdctl"
#define DRAFT	".new-lcdctl"

/* The rules, config.txt, and the file that the system leaves to its users. */
static struct change {
	const char *path, *old, *text;
} staged[3];
static int n_staged;

/* A file that is to be written, with the owner and mode of another. */
struct draft {
	const char *path, *text, *like;
};

static const char *read_text(const char *path)
{
	FILE *file = fopen(path, "re");
	char *text = NULL;
	size_t size = 0;
	ssize_t len;

	if (!file && errno == ENOENT)
		return NULL;
	if (!file)
		err(STATUS_FAULT, "%s", path);

	len = getdelim(&text, &size, 0, file);
	if (ferror(file))
		err(STATUS_FAULT, "%s", path);
	fclose(file);
	if (len < 0) {
		free(text);
		return "";
	}

	if (strlen(text) != len)
		errx(STATUS_BAD_INPUT, "%s is in UTF-16, or is damaged: it has zero bytes.\n"
		     "Save it as plain text, and try again.", path);
	if (strchr(text, '\r') && !strchr(text, '\n'))
		errx(STATUS_BAD_INPUT, "%s has only carriage returns between its lines.\n"
		     "Save it with Unix or Windows line ends, and try again.", path);
	return text;
}

static struct change *find_staged(const char *path)
{
	for (int i = 0; i < n_staged; i++)
		if (!strcmp(staged[i].path, path))
			return &staged[i];
	return NULL;
}

const char *load_text(const char *path)
{
	const struct change *change = find_staged(path);

	return change ? change->text : read_text(path);
}

void stage_file(const char *path, const char *text)
{
	if (strcmp(text, load_text(path) ?: "") != 0)
		*(find_staged(path) ?: &staged[n_staged++]) =
			(struct change) { path, read_text(path), text };
}

/* A link stays a link. */
static char *target_of(const char *path)
{
	char real[PATH_MAX];

	return format("%s", realpath(path, real) ?: path);
}

static _Noreturn void refuse(const char *path, int error)
{
	const char *advice = "";

	if (error == EROFS)
		advice = "\nMake that partition writable (mount -o remount,rw), and try again.";
	if (error == ENOSPC)
		advice = "\nThat partition is full: make some room, and try again.";
	errx(STATUS_FAULT, "cannot write %s: %s. It is unchanged.%s", path, strerror(error),
	     advice);
}

void check_writable(const char *path)
{
	if (access(dirname(target_of(path)), W_OK))
		refuse(path, errno);
}

/* Put @text on the disk as @draft, with the owner and mode of @like. Returns 0 or an errno. */
static int write_draft(const char *draft, const char *text, const char *like)
{
	struct stat old = { .st_mode = 0644 };
	int fd, error = 0;

	stat(like, &old);
	unlink(draft);
	fd = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (fd < 0)
		return errno;

	/* FAT has neither, and refuses. */
	if (!fchown(fd, old.st_uid, old.st_gid))
		fchmod(fd, old.st_mode & ALLPERMS);

	if (dprintf(fd, "%s", text) < 0 || fsync(fd))
		error = errno;
	if (close(fd) && !error)
		error = errno;
	return error;
}

/* FAT has no journal, and the user's next step may be to pull the plug. */
static void flush(const char *path)
{
	int fd = open(dirname(format("%s", path)), O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		return;
	syncfs(fd);
	close(fd);
}

/* Each of the @n files gets its text. No draft takes its place until all are on the disk. */
static void replace_files(const struct draft *file, int n)
{
	int error = 0, failed = 0;

	for (int i = 0; i < n && !error; failed = i++)
		error = write_draft(format("%s" DRAFT, file[i].path), file[i].text, file[i].like);
	for (int i = 0; i < n && !error; failed = i++)
		error = rename(format("%s" DRAFT, file[i].path), file[i].path) ? errno : 0;

	for (int i = 0; i < n; i++) {
		unlink(format("%s" DRAFT, file[i].path));
		flush(file[i].path);
	}
	if (error)
		refuse(file[failed].like, error);
}

void print_entries(const char *text)
{
	struct line_reader r = { .next = text };

	while (next_line(&r))
		if (r.ours && !strchr("#[", r.line[0]))
			printf("    %s\n", r.line);
}

void remove_copy(const char *path)
{
	unlink(format("%s" COPY, target_of(path)));
}

void restore_file(const char *path, const char *text, bool may_go)
{
	const char *target = target_of(path), *saved = format("%s" COPY, target);
	const char *copy = load_text(saved);
	bool goes = may_go && !*text && !copy;

	/* A copy that is still good needs no room, so this works on a full partition. */
	if (!goes && (!copy || strcmp(copy, text) != 0))
		replace_files(&(struct draft) { target, text, target }, 1);
	/* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): setup's texts last until it exits. */
	else if (goes ? unlink(target) : rename(saved, target))
		refuse(path, errno);
	unlink(saved);
	flush(target);
}

bool write_staged(void)
{
	const struct change *end = staged + n_staged;
	struct draft drafts[2 * COUNT(staged)] = { };
	int n = 0;

	n_staged = 0;
	for (const struct change *c = staged; c < end; c++) {
		const char *target = target_of(c->path), *copy = entries_remove(c->text);

		if (!strcmp(copy, c->text))
			continue;

		printf("\nWriting to %s:\n", c->path);
		print_entries(c->text);

		/* The copy of an empty file tells --undo that setup did not make it. */
		if (*copy || (c->old && !*c->old))
			drafts[n++] = (struct draft) { format("%s" COPY, target), copy, target };
		drafts[n++] = (struct draft) { target, c->text, target };
	}
	replace_files(drafts, n);

	for (int i = 0; i < n; i++)
		if (drafts[i].path != drafts[i].like)
			printf("A copy without setup's lines is in %s.\n", drafts[i].path);

	/* A file that an entry has moved out of lets go of it last. */
	for (const struct change *c = staged; c < end; c++) {
		if (!strcmp(entries_remove(c->text), c->text)) {
			printf("Removing setup's lines from %s.\n", c->path);
			restore_file(c->path, c->text, true);
		}
	}
	return end != staged;
}
