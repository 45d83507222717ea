// SPDX-License-Identifier: GPL-2.0
/* Backpacks that the driver talks to itself: boards, adapters, faults and set-up. */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "harness.h"

#define start_i2c(...)	start(.link = LINK_I2C, __VA_ARGS__)
#define HOLD_NS		3000000

static void load_i2c_dev(void)
{
	RUN("test -d /sys/module/i2c_dev || busybox insmod $KERNEL/drivers/i2c/i2c-dev.ko");
}

static void exercise(void)
{
	fill_and_see(0);
	CHECK(look()->backlight);
	put("\fZażółć\033[L-");
	SEE("Zażółć");
	CHECK(!look()->backlight);
	nap(12000);
	fill_and_see(1);
	CHECK(!look()->backlight);
	CHECK_TEXT(attribute("status"), lcd->board.read_back ? "ok" : "unchecked");
	CHECK_TEXT(attribute("repairs"), "0");
	CHECK_IN(counter("i2c_longest_ns"), 1, HOLD_NS);
	if (!lcd->board.read_back)
		CHECK_EQ(counter("rw_rises"), 0);
}

TEST(every_board_at_every_speed)
{
	static const int rates[] = { 100000, 400000, 1000000, -100000, -400000, 20000 };

	for (int i = 0; i < 2 * ARRAY_SIZE(rates) * BACKPACKS; i++) {
		int backpack = i / 2 % BACKPACKS, hz = rates[i / 2 / BACKPACKS];

		if (i % 2 && !backpacks[backpack].has_rw)
			continue;
		context("%s, %d Hz, read-back %d", backpacks[backpack].name, hz, i % 2);
		start_i2c(.backpack = backpack, .i2c_hz = hz, .read_back = i % 2);
		exercise();
		stop();
	}
}

TEST(adapters_with_limits)
{
	static const unsigned int reads = I2C_FUNC_SMBUS_READ_BYTE | I2C_FUNC_SMBUS_READ_BYTE_DATA;
	static const struct {
		unsigned int functions, length;
	} adapters[] = {
		{ 0, 10 }, { 0, 2 },
		{ reads | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK },
		{ reads | I2C_FUNC_SMBUS_WRITE_WORD_DATA },
		{ reads | I2C_FUNC_SMBUS_WRITE_BYTE_DATA },
		{ reads | I2C_FUNC_SMBUS_WRITE_BYTE },
	};

	for (int i = 0; i < 2 * ARRAY_SIZE(adapters); i++) {
		char source[96];

		snprintf(source, sizeof(source), "smbus-functions = <%u>; max-write-length = <%u>;",
			 adapters[i / 2].functions, adapters[i / 2].length);
		context("%s %s", i % 2 ? "MCP23008" : "PCF8574", source);
		start_i2c(.backpack = i % 2 ? MCP_WITH_RW : COMMON, .read_back = true,
			  .i2c_hz = -400000, .sim = source);
		/* A register and its value cannot go in one byte. */
		if (i == 2 * ARRAY_SIZE(adapters) - 1)
			CHECK_HAS(kernel_log(), "the adapter cannot");
		else
			exercise();
		stop();
	}
}

TEST(two_chips_on_a_backpack)
{
	start_i2c(.cols = 40, .rows = 4, .i2c_hz = 400000, .sim = "wiring = <8 11 10 12 4 5 6 7>;",
		  .lcd = "sitronix,enable2-pin = <1>;");
	exercise();
}

/* The simulated MCP23008 is no private understanding with our driver. */
TEST(mainlines_mcp23008_driver_agrees_with_the_simulator)
{
	start(.link = LINK_BACKPACK, .backpack = ADAFRUIT,
	      .lcd = "rs-gpios = <@ 1 0>; /delete-property/ rw-gpios; backlight-gpios = <@ 7 0>;"
		     "data-gpios = <@ 3 0 @ 4 0 @ 5 0 @ 6 0>;");
	fill_and_see(0);
}

TEST(neighbour_gets_the_bus_during_frames)
{
	long long worst = 0;
	char path[32], byte;
	pid_t writer;
	int fd;

	load_i2c_dev();
	start_i2c(.cols = 20, .rows = 4);
	snprintf(path, sizeof(path), "/dev/i2c-%d", lcd->adapter);
	fd = open(path, O_RDONLY);
	CHECK_EQ(ioctl(fd, I2C_SLAVE, 0x48), 0);

	writer = spawn();
	if (!writer)
		exit(sh("lcdctl bench -n 10"));
	for (int i = 0; i < 200; i++) {
		long long began = now_us();

		CHECK_FAILS(read(fd, &byte, 1), ENXIO);
		worst = max(worst, now_us() - began);
		usleep(1700);
	}
	reap(writer);
	close(fd);
	CHECK_IN(worst, 1000, HOLD_NS / 1000 + 300);
}

TEST(transfer_cut_off_at_any_byte_gives_eio_and_loses_nothing)
{
	for (int i = 0; i < 4; i++) {
		int fd;

		start_i2c(.backpack = i % 2 ? MCP_WITH_RW : COMMON, .read_back = i / 2);
		CHECK_EQ(set_attribute("refresh_ms", "0"), 0);
		fd = open_lcd(O_WRONLY);
		for (int at = 1;; at++) {
			const char *text = at % 2 ? "\fkept" : "\fHERE";

			context("board %d, byte %d", i, at);
			fault("drop %d", at);
			emit(fd, text);
			if (!fsync(fd))
				break;
			CHECK_EQ(errno, EIO);
			CHECK_TEXT(attribute("status"), "nothing answers at 0x27");
			fault("mend");
			nap(1300);
			SEE(text + 1);
		}
		/* Only a frame that was over before the fault struck may pass. */
		CHECK(counter("fault_due_in"));
		fault("mend");
		close(fd);
		stop();
	}
}

TEST(one_cut_is_repaired_at_once_and_counted)
{
	start_i2c();
	fault("cut 9");
	put("whole");
	SEE("whole");
	CHECK_TEXT(attribute("repairs"), "1");
}

TEST(end_of_a_bell_that_meets_a_cut_is_not_lost)
{
	start_i2c();
	CHECK_EQ(set_attribute("refresh_ms", "0"), 0);
	put("\a");
	fault("cut 1");
	nap(500);
	CHECK(look()->backlight);
}

TEST(power_loss_is_noticed_without_read_back)
{
	for (int backpack = 0; backpack < BACKPACKS; backpack++) {
		context("%s", backpacks[backpack].name);
		start_i2c(.backpack = backpack);
		put("żaba");
		forgive_breaches();
		fault("blackout");
		put("\033[L-!");
		SEE("żaba!");
		CHECK(!look()->backlight);

		fault("blackout");
		nap(11500);
		SEE("żaba!");
		CHECK_TEXT(attribute("repairs"), "2");
		stop();
	}
}

TEST(backpack_that_is_absent_at_boot_is_picked_up)
{
	start_i2c(.sim = "absent;", .read_back = true);
	CHECK_EQ(sh("lcdctl print early"), 1);
	CHECK_HAS(output, "nothing answers at 0x27");
	nap(5000);

	/* First with no panel on it. */
	fault("unplug");
	fault("mend");
	nap(2500);
	CHECK_TEXT(attribute("status"), "no panel");
	forgive_breaches();
	fault("plug");
	nap(2500);
	SEE("early");
}

TEST(absent_backpack_is_named_whatever_a_usb_adapter_calls_it)
{
	start_i2c(.sim = "absent; nack-errno = <5>;");
	CHECK_TEXT(attribute("status"), "nothing answers at 0x27");
	start_i2c(.sim = "absent; nack-errno = <110>;");
	CHECK_TEXT(attribute("status"), "nothing answers at 0x27");
}

TEST(new_device_has_names_for_sizes_boards_and_roms)
{
	static const struct {
		const char *name;
		struct board board;
	} cases[] = {
		{ "8x1", { 8, 1 } }, { "8x2", { 8, 2 } }, { "16x1", { 16, 1 } },
		{ "16x2", { 16, 2 } }, { "16x4", { 16, 4 } }, { "20x2", { 20, 2 } },
		{ "20x4", { 20, 4 } }, { "24x2", { 24, 2 } }, { "40x2", { 40, 2 } },
		{ "16x1-split", { 16, 1, .split = true } },
		{ "mcp-16x2", { 16, 2, .backpack = ADAFRUIT } },
		{ "mcp-20x4", { 20, 4, .backpack = ADAFRUIT } },
		{ "16x2-0b", { 16, 2, .rom = "0b" } },
		{ "lcm-24x2-0t", { 24, 2, .rom = "0t", .backpack = LCM1602 } },
		{ "mjk-20x4-a2", { 20, 4, .rom = "a02", .backpack = MJKDZ } },
		{ "mcp-8+8-0t", { 16, 1, .rom = "0t", .backpack = ADAFRUIT, .split = true } },
	};

	default_link = LINK_I2C;
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct board board = cases[i].board;

		context("%s", cases[i].name);
		board.bare = true;
		start_board(board);
		CHECK_EQ(sh("echo st7066u-%s 0x27 >/sys/bus/i2c/devices/i2c-%d/new_device",
			    cases[i].name, lcd->adapter), 0);
		fill_and_see(0);
		CHECK(look()->backlight);
		CHECK_TEXT(attribute("rom"), board.rom ?: "0a");
		stop();
	}
}

TEST(wrong_backpack_properties_are_refused_by_name)
{
	static const char *const cases[][2] = {
		{ "sitronix,rs-pin = <8>;", "sitronix,rs-pin is 8" },
		{ "sitronix,rs-pin = <2>;",
		  "sitronix,rs-pin and sitronix,enable-pin are the same" },
		{ "sitronix,backlight-pin = <1>; sitronix,read-back;", "needs sitronix,rw-pin" },
		{ "/delete-property/ display-width-chars;", "display-width-chars is missing" },
		{ "display-width-chars = <40>; display-height-chars = <4>;", "enable2-pin" },
	};

	default_link = LINK_I2C;
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_REFUSED(cases[i][0], cases[i][1]);
}

TEST(detect_only_reads_and_what_it_prints_works)
{
	for (int i = 0; i < 2; i++) {
		load_i2c_dev();
		start_i2c(.bare = true, .backpack = i ? ADAFRUIT : COMMON,
			  .sim = i ? "address = <0x20>;" : "address = <0x3f>;");
		RUN("lcdctl detect | tee /run/said");
		CHECK_HAS(output, i ? "\"st7066u-mcp-16x2 0x20\"" : "\"st7066u-16x2 0x3f\"");
		CHECK(!strstr(output, "config.txt"));
		CHECK_EQ(counter("i2c_writes") + counter("i2c_elsewhere") + counter("pulses"), 0);

		RUN("sed -n 's/sudo tee/tee/; s/.*Until a reboot: //p' /run/said | sh");
		RUN("lcdctl print found");
		SEE("found");
		RUN("lcdctl detect");
		CHECK_HAS(output, ", /dev/lcd\n");

		/* Having been driven, it is still known for what it is. */
		CHECK_EQ(sh("echo %d >/sys/bus/i2c/devices/i2c-%d/delete_device", i ? 0x20 : 0x3f,
			    lcd->adapter), 0);
		RUN("lcdctl detect | diff - /run/said");
		stop();
	}

	start(.link = LINK_BACKPACK);
	RUN("lcdctl detect");
	CHECK_HAS(output, "in use as pcf8574");
}

TEST(lcdctl_says_why_there_is_no_panel)
{
	CHECK_EQ(sh("lcdctl info"), 3);
	CHECK_HAS(output, "None is set up");
	CHECK_HAS(output, "lcdctl setup");

	start(.link = LINK_BACKPACK, .sim = "address = <0x3f>;");
	CHECK_EQ(sh("lcdctl info"), 3);
	CHECK_HAS(output, "nothing answers at 0x27");
	CHECK_HAS(output, "Check the backpack's wires");
	CHECK_EQ(sh("busybox rmmod i2c_dev; cp $(command -v lcdctl) /run &&"
		    "setpriv --reuid 1 /run/lcdctl detect"), 3);
	CHECK_HAS(output, "Use sudo");
	stop();

	start_i2c(.sim = "address = <0x3f>;");
	RUN("lcdctl info");
	CHECK_HAS(output, "nothing answers at 0x27");
	CHECK_HAS(output, "Check the backpack's wires");
	load_i2c_dev();
	RUN("lcdctl detect");
	CHECK_HAS(output, "addr=0x3f");

	CHECK_EQ(sh("busybox rmmod st7066u; lcdctl info; busybox insmod $MODULES/st7066u.ko"), 0);
	CHECK_HAS(output, "modprobe st7066u");
	stop();

	start(.lcd = "display-width-chars = <41>;");
	CHECK_EQ(sh("lcdctl info"), 3);
	CHECK_HAS(output, "dmesg");
}
