// SPDX-License-Identifier: GPL-2.0
/* Boards made to order in the guest, as device tree overlays. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "board.h"

#define DTB	"/run/board.dtbo"

#define HEADER_LINES	28
#define NOT_WIRED	14

#define MCP23008	"compatible = \"sitronix,st7066u-mcp23008\";"

const struct backpack backpacks[BACKPACKS] = {
	[COMMON] = { "common", "", "", true },
	[LCM1602] = { "LCM1602", "backlight-active-low;", "sitronix,backlight-active-low;", true },
	[MJKDZ] = {
		"mjkdz", "wiring = <4 5 6 7 10 9 8 12>; backlight-active-low;",
		"sitronix,db4-pin = <0>; sitronix,db5-pin = <1>; sitronix,db6-pin = <2>;"
		"sitronix,db7-pin = <3>; sitronix,enable-pin = <4>; sitronix,rw-pin = <5>;"
		"sitronix,rs-pin = <6>; sitronix,backlight-pin = <7>; sitronix,backlight-active-low;",
		true,
	},
	[ADAFRUIT] = { "Adafruit", "mcp23008; wiring = <14 8 10 4 5 6 7 12>;", MCP23008 },
	[MCP_WITH_RW] = {
		"MCP23008 with R/W", "mcp23008; wiring = <9 8 10 4 5 6 7 12>;",
		MCP23008 "sitronix,rw-pin = <0>;", true,
	},
};

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY), ret;

	if (fd < 0)
		return errno;
	ret = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);
	return ret;
}

const char *read_file(const char *path)
{
	static char text[65536];
	FILE *f = fopen(path, "r");
	size_t len;

	if (!f)
		err(1, "%s", path);
	len = fread(text, 1, sizeof(text) - 1, f);
	fclose(f);
	text[len - (len && text[len - 1] == '\n')] = 0;
	return text;
}

static void load_mainline(void)
{
	static const char *const modules[] = { "charlcd", "hd44780_common", "hd44780" };

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		char path[512];
		int fd;

		snprintf(path, sizeof(path), "%s/drivers/auxdisplay/%s.ko", getenv("KERNEL"),
			 modules[i]);
		fd = open(path, O_RDONLY);
		if (fd < 0 || (syscall(SYS_finit_module, fd, "", 0) && errno != EEXIST))
			err(1, "%s", path);
		close(fd);
	}
}

static void put_source(FILE *f, const char *source)
{
	for (; source && *source; source++) {
		if (*source == '@')
			fputs("&gpio", f);
		else
			fputc(*source, f);
	}
}

/* Return the simulator's number for the module's pin that @pins wires to @line. */
static size_t pin_on_line(const char *pins, int line)
{
	static const char *const names[] = {
		"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7", "rs", "rw", "e", "e2",
		"light",
	};
	char words[256], word[16];

	snprintf(words, sizeof(words), " %s ", pins);
	for (size_t pin = 0; pin < ARRAY_SIZE(names); pin++) {
		snprintf(word, sizeof(word), " %s=%d ", names[pin], line);
		if (strstr(words, word))
			return pin;
	}
	return NOT_WIRED;
}

const char *pi_header(const char *pins)
{
	static char source[1024];
	FILE *f = fmemopen(source, sizeof(source), "w");

	if (!f)
		err(1, "fmemopen");
	fputs("label = \"pinctrl-bcm2711\"; gpio-wiring = <", f);
	for (int line = 0; line < HEADER_LINES; line++)
		fprintf(f, " %zu", pin_on_line(pins, line));
	fputs(">; gpio-line-names =", f);
	for (int line = 0; line < HEADER_LINES; line++)
		fprintf(f, " \"GPIO%d\"%c", line, line < HEADER_LINES - 1 ? ',' : ';');
	fclose(f);
	return source;
}

static void describe_panel(FILE *f, const struct board *b)
{
	fprintf(f, "display-width-chars = <%d>; display-height-chars = <%d>;\n", b->cols, b->rows);
	if (b->rom)
		fprintf(f, "sitronix,character-rom = \"%s\";\n", b->rom);
	fputs(b->split ? "sitronix,split-row;\n" : "", f);
	fputs(b->read_back ? "sitronix,read-back;\n" : "", f);
}

static void describe_bus(FILE *f, const struct board *b)
{
	fprintf(f, "backpack; #address-cells = <1>; #size-cells = <0>; %s = <%d>; %s\n",
		b->i2c_hz < 0 ? "untold-frequency" : "clock-frequency", abs(b->i2c_hz),
		backpacks[b->backpack].sim);

	if (b->link == LINK_BACKPACK) {
		fprintf(f, "gpio: gpio@27 { compatible = \"%s\"; reg = <0x27>;\n",
			b->backpack >= ADAFRUIT ? "microchip,mcp23008" : "nxp,pcf8574");
		fputs("gpio-controller; #gpio-cells = <2>; };\n", f);
	} else if (!b->bare) {
		fputs("lcd: panel@27 { compatible = \"sitronix,st7066u-pcf8574\";\n"
		      "reg = <0x27>;\n", f);
		describe_panel(f, b);
		fputs("};\n", f);
	}
}

static void describe_sim(FILE *f, const struct panel *p)
{
	const struct board *b = &p->board;

	fprintf(f, "%s%s { compatible = \"sitronix,st7066u-sim\";\n",
		b->link == LINK_BACKPACK ? "" : "gpio: ", p->sim);
	fprintf(f, "columns = <%d>; rows = <%d>; oscillator-hz = <%d>; character-rom = \"%s\";\n",
		b->cols, b->rows, b->hz, b->rom ?: "0a");
	fputs(b->split ? "split-row;\n" : "", f);
	fprintf(f, "rise-ns = <%d>;\n", b->rise_ns);
	fputs(b->link == LINK_EXPANDER ? "can-sleep; call-ns = <200000>;\n" : "", f);
	fputs(b->link == LINK_BACKPACK ? "" : "gpio-controller; #gpio-cells = <2>;\n", f);
	put_source(f, b->sim);
	if (b->link >= LINK_BACKPACK)
		describe_bus(f, b);
	fputs("};\n", f);
}

static void describe_lcd(FILE *f, const struct panel *p)
{
	const struct board *b = &p->board;
	int rs = b->link == LINK_BACKPACK ? 0 : 8;

	fprintf(f, "lcd: %s { compatible = \"%s\";\n", p->node,
		b->mainline ? "hit,hd44780" : "sitronix,st7066u");
	fprintf(f, "rs-gpios = <&gpio %d 0>; rw-gpios = <&gpio %d 0>;\n", rs, rs + 1);
	fprintf(f, "enable-gpios = <&gpio %d 0%s>;\n", rs + 2,
		b->cols * b->rows > 80 ? " &gpio 11 0" : "");
	fprintf(f, "backlight-gpios = <&gpio %d 0>; data-gpios = <", rs ? 12 : 3);
	for (int line = 8 - b->width; line < 8; line++)
		fprintf(f, " &gpio %d 0", line);
	fputs(">;\n", f);
	describe_panel(f, b);
	fputs("};\n", f);
}

static void compile(const struct panel *p)
{
	const struct board *b = &p->board;
	FILE *f = popen("exec dtc -q -o " DTB, "w");

	if (!f)
		err(1, "dtc");
	fputs("/dts-v1/; /plugin/; &{/} {\n", f);
	describe_sim(f, p);
	put_source(f, b->nodes);
	if (b->link != LINK_I2C && !b->bare)
		describe_lcd(f, p);
	fputs("};\n", f);
	if (!b->bare) {
		fprintf(f, "&lcd { %s }; &lcd {\n",
			b->link == LINK_I2C ? backpacks[b->backpack].lcd : "");
		put_source(f, b->lcd);
		fputs("};\n", f);
	}
	if (pclose(f))
		errx(1, "dtc failed");
}

static void find_adapter(struct panel *p)
{
	char pattern[128];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/%s/i2c-*", p->sim);
	if (glob(pattern, 0, NULL, &found))
		errx(1, "the simulator has no I2C bus");
	p->adapter = (int)strtol(strrchr(found.gl_pathv[0], '-') + 1, NULL, 10);
	globfree(&found);

	p->bus = "i2c";
	snprintf(p->node, sizeof(p->node), "%d-0027", p->adapter);
}

void board_add(struct panel *p, struct board board)
{
	static int boards;
	char blob[8192];
	ssize_t len;
	int fd;

	board.cols = board.cols ?: 16;
	board.rows = board.rows ?: 2;
	board.width = board.width ?: 4;
	board.hz = board.hz ?: 190000;
	board.i2c_hz = board.i2c_hz ?: 100000;
	p->bus = "platform";
	p->board = board;
	snprintf(p->sim, sizeof(p->sim), "sim%d", boards);
	snprintf(p->node, sizeof(p->node), "panel%d", boards++);

	if (board.mainline)
		load_mainline();
	compile(p);

	fd = open(DTB, O_RDONLY);
	len = read(fd, blob, sizeof(blob));
	close(fd);
	p->overlay = open(SIM_ROOT "/overlay", O_WRONLY | O_CLOEXEC);
	if (len < 0 || write(p->overlay, blob, len) != len)
		err(1, "applying the overlay");

	/* Let deferred probes run, and the chip come out of reset. */
	usleep(200000);
	if (board.link == LINK_I2C)
		find_adapter(p);
}

void board_remove(struct panel *p)
{
	close(p->overlay);
	p->overlay = -1;
}

const char *board_device(const struct panel *p)
{
	static char name[32];
	char pattern[128];
	glob_t found;

	if (p->board.mainline)
		return "lcd";

	snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/%s/misc/*", p->bus, p->node);
	if (glob(pattern, 0, NULL, &found))
		return NULL;
	snprintf(name, sizeof(name), "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return name;
}

int board_bind(const struct panel *p, const char *action)
{
	char path[128];

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/st7066u/%s", p->bus, action);
	return write_file(path, p->node);
}

bool board_find(struct panel *p, const char *definition)
{
	bool matched = false;
	glob_t found;

	if (glob("/sys/bus/*/devices/*/definition", 0, NULL, &found))
		return false;

	for (size_t i = 0; i < found.gl_pathc && !matched; i++) {
		char *path = found.gl_pathv[i];

		matched = !definition || !strcmp(read_file(path), definition);
		if (matched) {
			p->bus = strstr(path, "/bus/i2c/") ? "i2c" : "platform";
			*strrchr(path, '/') = 0;
			snprintf(p->node, sizeof(p->node), "%s", strrchr(path, '/') + 1);
		}
	}
	globfree(&found);
	return matched;
}
