// SPDX-License-Identifier: GPL-2.0
/* The udev rule that adds a backpack whenever its bus appears, and reading such rules. */

#include <ctype.h>
#include <fnmatch.h>
#include <libgen.h>
#include <stdlib.h>

#include "boot.h"

/* A HID device's name ends in a count of those that have been plugged in. */
#define HID_NAME	"[0-9A-F][0-9A-F][0-9A-F][0-9A-F]:????:????.*"

/* The name of the device that is so many levels above @bus. */
static const char *ancestor(const struct bus *bus, int levels)
{
	char *path = format("%s", bus->path);

	while (levels--)
		path = dirname(path);
	return strcmp(path, "/sys/devices") != 0 ? basename(path) : "";
}

static bool ends_with(const char *start, const char *end, const char *word)
{
	return end - start >= strlen(word) && after(end - strlen(word), word);
}

/*
 * A pattern for @name. What means something to udev or to a shell becomes a '?',
 * and a number that USB gives out anew each time becomes a '*'.
 */
static char *pattern_for(const char *name)
{
	char *pattern = format("%s", name), *end = pattern;

	for (const char *at = name; *at;) {
		if (strspn(at, DIGITS) &&
		    (ends_with(name, at, "hidraw") || ends_with(name, at, " device ") ||
		     (ends_with(name, at, " bus ") && strstr(at, " device ")))) {
			at += strspn(at, DIGITS);
			*end++ = '*';
		} else {
			*end++ = (char)((isascii(*at) && isalnum(*at)) ||
					strchr(" _-+.,:/()@#", *at) ? *at : '?');
			at++;
		}
	}
	*end = 0;
	return pattern;
}

/* What follows @key in a rule, up to the closing quote, or NULL. */
static char *value_of(const char *rule, const char *key)
{
	for (const char *at = rule; (at = strstr(at, key)); at++) {
		const char *value = at + strlen(key);

		value += strspn(value, " \t=");
		if (*value == '"' && (at == rule || strchr(" \t,", at[-1])))
			return format("%.*s", (int)strcspn(value + 1, "\""), value + 1);
	}
	return NULL;
}

static bool fits(char *patterns, const char *name)
{
	char *text = format("%s", name);

	if (!patterns)
		return true;

	/* As udev runs in the C locale, a '?' is one byte. */
	for (char *c = text; *c; c++)
		*c = (char)(isascii(*c) ? *c : '?');

	while (patterns)
		if (!fnmatch(strsep(&patterns, "|"), text, 0))
			return true;
	return false;
}

/* Conditions other than these are taken to hold. */
static bool rule_fits(const char *rule, const struct bus *bus)
{
	if (!fits(value_of(rule, "ATTR{name}"), bus->name) ||
	    !fits(value_of(rule, "KERNEL"), ancestor(bus, 0)))
		return false;

	for (int level = 0; *ancestor(bus, level); level++)
		if (fits(value_of(rule, "KERNELS"), ancestor(bus, level)))
			return true;
	return false;
}

static bool fits_another(const char *rule, const struct bus *bus)
{
	for (const struct bus *other = list_buses(); other->name; other++)
		if (other->number != bus->number && rule_fits(rule, other))
			return true;
	return false;
}

/*
 * A bus's number changes, so it is known by its name and its parent. An adapter that
 * is a HID device is followed from port to port, unless there is another like it.
 */
static const char *conditions_for(const struct bus *bus)
{
	const char *name = format("ATTR{name}==\"%s\"", pattern_for(bus->name));
	char *parent = pattern_for(ancestor(bus, 1));
	bool is_hid = !fnmatch(HID_NAME, parent, 0);
	const char *rule = name;

	if (is_hid)
		parent = format("%.*s.*", (int)strcspn(parent, "."), parent);
	if (*parent)
		rule = format("KERNELS==\"%s\", %s", parent, name);
	if (is_hid && fits_another(rule, bus))
		rule = format("KERNELS==\"%s\", %s", pattern_for(ancestor(bus, 2)), name);
	if (fits_another(rule, bus))
		rule = format("KERNEL==\"i2c-%d\", %s", bus->number, rule);
	return rule;
}

const char *rule_for(const struct chip *chip, const char *name)
{
	return format("ACTION==\"add\", SUBSYSTEM==\"i2c\", %s, ATTR{new_device}=\"%s 0x%02x\"",
		      conditions_for(chip->bus), name, chip->address);
}

/* By itself it looks only every few seconds. If it is not running, there is nothing to tell. */
void rules_reload(void)
{
	RUN("udevadm", "control", "--reload");
}

void rules_read(const char *file, const char *text, const struct chip *chip,
		void (*found)(const struct mention *, void *), void *context)
{
	struct line_reader r = { .next = text };

	while (next_line(&r)) {
		struct mention m = { file, r.line, r.number, r.ours };

		if (m.line[0] == '#')
			continue;
		while (ends_with(m.line, strchr(m.line, 0), "\\") && next_line(&r))
			m.line = format("%.*s%s", (int)strlen(m.line) - 1, m.line, r.line);
		if (!strstr(m.line, "new_device") || !rule_fits(m.line, chip->bus))
			continue;

		/* The name and the address are in an assignment, or in a command that is run. */
		for (const char *name = m.line; (name = strstr(name, "st7066u-")); name++) {
			int len = (int)strcspn(name, " \"");

			m.settings = settings_from_name(format("%.*s", len, name));
			m.settings.value[ADDR] = (int)strtol(name + len, NULL, 0);
			if (m.settings.value[ADDR] == chip->address)
				found(&m, context);
		}
	}
}
