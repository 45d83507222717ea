// SPDX-License-Identifier: GPL-2.0
/* What setup asks of the rest of the system: modules, device nodes, the I2C bus and the group. */

#include <glob.h>
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "setup.h"

#define BUS_WAIT_MS	3000

/* Run a program, with no shell. Returns NULL if it succeeds, or else what it said. */
static const char *run(const char *const argv[])
{
	int ends[2], status = -1;
	char said[1024];
	FILE *from;
	size_t len;
	pid_t child = pipe(ends) ? -1 : fork();

	if (child < 0)
		err(STATUS_FAULT, "%s", argv[0]);
	if (!child) {
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		close(ends[0]);
		setenv("LC_ALL", "C", 1);
		setenv("PATH", format("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), 1);
		execvp(argv[0], (char *const *)argv);
		warn("%s", argv[0]);
		_exit(STATUS_FAULT);
	}

	close(ends[1]);
	from = must_have(fdopen(ends[0], "r"));
	len = fread(said, 1, sizeof(said), from);
	fclose(from);
	waitpid(child, &status, 0);
	return status ? format("%.*s", (int)len - (len && said[len - 1] == '\n'), said) : NULL;
}

#define RUN(...)	run((const char *const[]) { __VA_ARGS__, NULL })

static const char *driver_advice(const char *said)
{
	static const char ubuntu_key[] = "/var/lib/shim-signed/mok/MOK.der";
	struct utsname system = { };

	if (strstr(said, "Key was rejected") || strstr(said, "Required key not available"))
		return format("Secure Boot does not trust the key that DKMS signed it with. Run\n"
			      "    sudo mokutil --import %s\n"
			      "then reboot, choose \"Enroll MOK\", and run setup again.",
			      access(ubuntu_key, F_OK) ? "/var/lib/dkms/mok.pub" : ubuntu_key);

	uname(&system);
	if (strstr(said, "not found") || strstr(said, "Exec format error"))
		return format("It is not built for this kernel, %s.\n"
			      "If a newer kernel is installed, reboot; if not, install st7066u again.",
			      system.release);
	return "'sudo dmesg | tail' may tell why.";
}

void load_driver(void)
{
	const char *said;

	if (!access("/sys/bus/platform/drivers/st7066u", F_OK))
		return;

	said = RUN("modprobe", "st7066u");
	if (said)
		errx(STATUS_FAULT, "the driver cannot be loaded:\n%s\n%s", said,
		     driver_advice(said));
}

void load_i2c_dev(void)
{
	const char *said = access("/sys/class/i2c-dev", F_OK) ? RUN("modprobe", "i2c-dev") : NULL;

	if (said)
		errx(STATUS_FAULT, "i2c-dev, which the search needs, cannot be loaded:\n%s\n"
		     "If the kernel has just been upgraded, reboot.", said);
}

/* A panel whose node could not be made gets it by being bound again. */
static void rebind(const char *class, const char *name)
{
	char *device = realpath(format("/sys/class/%s/%s/device", class, name), NULL);
	char *driver = device ? realpath(format("%s/driver", device), NULL) : NULL;

	if (driver && write_attribute(format("%s/unbind", driver), basename(device)))
		write_attribute(format("%s/bind", driver), basename(device));
	free(driver);
	free(device);
}

void remove_plain_files(void)
{
	glob_t found;

	if (glob("/dev/{lcd,lcd[0-9],ttyLCD[0-9]}", GLOB_BRACE, NULL, &found))
		return;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct stat st;

		if (lstat(path, &st) || !S_ISREG(st.st_mode))
			continue;
		if (unlink(path))
			err(STATUS_FAULT, "%s is a plain file, and cannot be removed", path);
		printf("Removed %s, a plain file that was in the device's way.\n", path);
		rebind(after(path, "/dev/tty") ? "tty" : "misc", basename(path));
	}
	globfree(&found);
}

/* This is how raspi-config does it at once, but that would also edit a line of config.txt. */
void start_header_bus(void)
{
	if (RUN("dtparam", "i2c_arm=on"))
		return;
	for (int ms = 0; ms < BUS_WAIT_MS && header_bus_is_off(); ms += 100)
		nap(100);
}

static bool is_member(const struct group *group, const struct passwd *user)
{
	for (char **name = group->gr_mem; *name; name++)
		if (!strcmp(*name, user->pw_name))
			return true;
	return user->pw_gid == group->gr_gid;
}

static void join_group(void)
{
	const struct passwd *user = getpwnam(getenv("SUDO_USER") ?: "root");
	const struct group *group = getgrnam("lcd");
	const char *said;

	if (!user || !user->pw_uid || (group && is_member(group, user)))
		return;

	said = group ? NULL : RUN("groupadd", "--system", "lcd");
	said = said ?: RUN("usermod", "-a", "-G", "lcd", "--", user->pw_name);
	if (said)
		warnx("%s could not be added to the group lcd:\n%s", user->pw_name, said);
	else
		printf("%s is now in the group lcd, and from the next login needs no sudo.\n",
		       user->pw_name);
}

void welcome(const char *panel, bool after_reboot)
{
	const char *option = !panel || !strcmp(panel, "/dev/lcd") ? "" : format(" -d %s", panel);

	join_group();
	if (after_reboot)
		puts("\nReboot, and then try:");
	else
		printf("\nThe panel is %s, now and after every boot. Try:\n", panel);
	printf("    sudo lcdctl%s print Hello\n", option);
}
