// SPDX-License-Identifier: GPL-2.0
/* The detect command: looking for backpacks, by reading alone. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lcdctl.h"

#define TREE		"/sys/firmware/devicetree/base"
#define HEADER_BUS	1
#define MCP_REGISTERS	11

enum chip {
	CHIP_NONE,
	CHIP_OTHER,
	CHIP_PCF8574,
	CHIP_MCP23008,
};

static int read_byte(int fd)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return ioctl(fd, I2C_SMBUS, &call) ? -1 : data.byte;
}

/* A PCF8574 gives its pins every time. An MCP23008 goes round its registers, most of them 0. */
static enum chip identify(int fd, int address)
{
	int bytes[2 * MCP_REGISTERS], zeroes = 0;
	bool steady = true, round = true;

	for (int i = 0; i < COUNT(bytes); i++) {
		bytes[i] = read_byte(fd);
		if (bytes[i] < 0)
			return i ? CHIP_OTHER : CHIP_NONE;
		zeroes += !bytes[i];
		steady &= bytes[i] == bytes[0];
		round &= bytes[i] == bytes[i % MCP_REGISTERS];
	}
	if (steady)
		return CHIP_PCF8574;
	return address <= 0x27 && round && zeroes > MCP_REGISTERS ? CHIP_MCP23008 : CHIP_OTHER;
}

static void advise(int bus, int address, enum chip chip)
{
	const char *name = chip == CHIP_MCP23008 ? "st7066u-mcp-16x2" : "st7066u-16x2";
	char path[64], node[PATH_MAX];

	printf("  For config.txt:  dtoverlay=st7066u-backpack,addr=0x%02x%s,"
	       "display_width=16,display_height=2\n", address,
	       chip == CHIP_MCP23008 ? ",mcp23008" : "");
	snprintf(path, sizeof(path), I2C_DEVICES "/i2c-%d/of_node", bus);
	if (bus != HEADER_BUS && realpath(path, node) && strlen(node) > strlen(TREE))
		printf("                   dtparam=i2c-path=%s\n", node + strlen(TREE));

	printf("  Until a reboot:  echo %s 0x%02x | sudo tee " I2C_DEVICES "/i2c-%d/new_device\n",
	       name, address, bus);

	/* Several adapters may have one name, or one parent, but not both. */
	snprintf(path, sizeof(path), I2C_DEVICES "/i2c-%d/..", bus);
	if (access(TREE, F_OK) && realpath(path, node))
		printf("  At every boot:   echo 'ACTION==\"add\", SUBSYSTEM==\"i2c\", "
		       "KERNELS==\"%s\", ATTR{name}==\"%s\", ATTR{new_device}=\"%s 0x%02x\"' | "
		       "sudo tee -a /etc/udev/rules.d/61-lcd.rules\n", strrchr(node, '/') + 1,
		       read_line(I2C_DEVICES "/i2c-%d/name", bus), name, address);
}

/* An address that a driver has is not read. Returns whether it is a backpack that answers. */
static bool report_taken(int bus, int address)
{
	const char *name = read_line(I2C_DEVICES "/%d-%04x/name", bus, address);
	char pattern[64];
	glob_t found;
	bool answers;

	/* It is on the other side of a multiplexer, and is reported there. */
	if (!name[0])
		return false;

	printf("i2c-%d, 0x%02x: in use as %s", bus, address, name);
	snprintf(pattern, sizeof(pattern), I2C_DEVICES "/%d-%04x/misc/lcd*", bus, address);
	if (glob(pattern, 0, NULL, &found)) {
		putchar('\n');
		return strstr(name, "pcf8574") || strstr(name, "mcp23008");
	}

	answers = !strstr(read_line("%s/status", found.gl_pathv[0]), " at 0x");
	printf(", /dev%s%s\n", strrchr(found.gl_pathv[0], '/'),
	       answers ? "" : ", but nothing answers there");
	globfree(&found);
	return answers;
}

struct tally {
	int working, unused;
};

static void try_address(int fd, int bus, int address, struct tally *tally)
{
	enum chip chip;

	if (ioctl(fd, I2C_SLAVE, address)) {
		tally->working += errno == EBUSY && report_taken(bus, address);
		return;
	}

	chip = identify(fd, address);
	if (chip == CHIP_NONE)
		return;

	printf("i2c-%d, 0x%02x: ", bus, address);
	if (chip == CHIP_OTHER) {
		puts("some other chip");
		return;
	}

	if (chip == CHIP_MCP23008)
		puts("reads like an MCP23008 backpack");
	else
		printf("reads like a PCF8574%s backpack%s\n", address >= 0x38 ? "A" : "",
		       address == 0x3c || address == 0x3d ? ", but is more often an OLED" : "");
	advise(bus, address, chip);
	tally->unused++;
}

static void scan(int bus, struct tally *tally)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		errx(STATUS_NO_PERMISSION, "%s: permission denied; run 'sudo lcdctl detect'", path);
	if (fd < 0 && errno == ENOENT)
		errx(STATUS_NO_DEVICE, "there is no %s.\n"
		     "Run 'sudo modprobe i2c-dev', and try again.", path);
	if (fd < 0) {
		warn("%s", path);
		return;
	}

	for (int address = 0x20; address <= 0x3f; address = address == 0x27 ? 0x38 : address + 1)
		try_address(fd, bus, address, tally);
	close(fd);
}

void cmd_detect(struct lcd *lcd, const struct args *args)
{
	static const char off[] = "On a Raspberry Pi, add dtparam=i2c_arm=on to config.txt "
				  "and reboot.";
	struct tally tally = { };
	bool has_header_bus = false;
	glob_t buses;

	if (glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &buses))
		errx(STATUS_NO_DEVICE, "I2C is off: this machine has no bus.\n%s", off);

	for (size_t i = 0; i < buses.gl_pathc; i++) {
		char *end;
		int bus = (int)strtol(buses.gl_pathv[i] + strlen(I2C_DEVICES "/i2c-"), &end, 10);

		/* ACPI gives chips names such as i2c-10EC5640:00. */
		if (*end)
			continue;
		has_header_bus |= bus == HEADER_BUS;
		scan(bus, &tally);
	}
	globfree(&buses);

	if (tally.unused)
		puts("\nFor another size, such as 20x4, change the numbers. Sensors share these\n"
		     "addresses, so be sure that it is the panel. If that stays blank, turn its\n"
		     "contrast, or add mjkdz to the overlay's line. After a crash, an MCP23008\n"
		     "reads like a PCF8574 until its power is cut.");
	if (tally.working || tally.unused)
		return;

	fflush(stdout);
	errx(STATUS_NO_DEVICE, "no backpack answers. Check its power, SDA and SCL.%s%s",
	     has_header_bus ? "" : "\nThe header's I2C bus may be off. ",
	     has_header_bus ? "" : off);
}
