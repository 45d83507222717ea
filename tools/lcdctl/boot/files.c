// SPDX-License-Identifier: GPL-2.0
/* Reading a boot file, and replacing it whole or not at all. */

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

const char *load_text(const char *path)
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

void replace_file(const char *path, const char *text, const char *copy)
{
	const char *target = target_of(path), *draft = format("%s" DRAFT, target);
	const char *saved = format("%s" COPY, target), *saved_draft = format("%s" DRAFT, saved);
	int error = write_draft(draft, text, target);

	if (!error && copy)
		error = write_draft(saved_draft, copy, target);
	if (!error && ((copy && rename(saved_draft, saved)) || rename(draft, target)))
		error = errno;
	if (error) {
		unlink(draft);
		unlink(saved_draft);
		refuse(path, error);
	}

	flush(target);
	if (copy)
		printf("A copy without setup's lines is in %s.\n", saved);
}

void restore_file(const char *path, const char *text)
{
	const char *target = target_of(path), *saved = format("%s" COPY, target);
	const char *copy = load_text(saved);

	/* A copy that is still good needs no room, so this works on a full partition. */
	if (text && (!copy || strcmp(copy, text) != 0))
		replace_file(path, text, NULL);
	else if (text ? rename(saved, target) : unlink(target))
		refuse(path, errno);
	unlink(saved);
	flush(target);
}
