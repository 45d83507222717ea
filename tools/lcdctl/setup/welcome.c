// SPDX-License-Identifier: GPL-2.0
/* Setup's last step: the group lcd, and a command to try. */

#include <grp.h>
#include <stdlib.h>

#include "setup.h"

/* Only a local group can be joined, and getgrnam() would be of no use in a static lcdctl. */
static const struct group *find_group(void)
{
	FILE *file = fopen("/etc/group", "re");
	const struct group *group;

	if (!file)
		return NULL;
	while ((group = fgetgrent(file)) && strcmp(group->gr_name, "lcd") != 0)
		continue;
	fclose(file);
	return group;
}

static bool is_member(const struct group *group, const char *user)
{
	for (char **name = group->gr_mem; *name; name++)
		if (!strcmp(*name, user))
			return true;
	return false;
}

void join_group(void)
{
	const struct group *group = find_group();
	const char *user = getenv("SUDO_USER"), *said;

	if (!user || !*user || !strcmp(user, "root") || (group && is_member(group, user)))
		return;

	said = group ? NULL : RUN("groupadd", "--system", "lcd");
	said = said ?: RUN("usermod", "-a", "-G", "lcd", "--", user);
	if (said)
		warnx("%s could not be added to the group lcd:\n%s", user, said);
	else
		printf("%s is now in the group lcd, and from the next login needs no sudo.\n",
		       user);
}

void welcome(const char *panel, bool after_reboot)
{
	const char *option = !panel || !strcmp(panel, "/dev/lcd") ? "" : format(" -d %s", panel);

	join_group();
	if (after_reboot || !panel) {
		puts("\nReboot, and then try:");
	} else {
		if (strstr(read_line("/sys/class/misc/%s/obstacles", basename(panel)), "covered"))
			printf("For now a program's screen is on top: see 'sudo lcdctl%s info'.\n",
			       option);
		printf("\nThe panel is %s, now and after every boot. Try:\n", panel);
	}
	printf("    sudo lcdctl%s print Hello\n", option);
}
