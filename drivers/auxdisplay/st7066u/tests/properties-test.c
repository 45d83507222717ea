// SPDX-License-Identifier: GPL-2.0
/* What a device's properties and its I2C name do to the glass, and how wrong ones are refused. */

#include "../properties.h"
#include "rig.h"

#define COLS(cols)		PROPERTY_ENTRY_U32("display-width-chars", cols)
#define ROWS(rows)		PROPERTY_ENTRY_U32("display-height-chars", rows)
#define BUFFER(cells)		PROPERTY_ENTRY_U32("internal-buffer-width", cells)
#define SPLIT_ROW		PROPERTY_ENTRY_BOOL("sitronix,split-row")
#define ROM(name)		PROPERTY_ENTRY_STRING("sitronix,character-rom", name)
#define MIN_HZ(hz)		PROPERTY_ENTRY_U32("sitronix,oscillator-min-hz", hz)
#define PIN(signal, pin)	PROPERTY_ENTRY_U32("sitronix," signal "-pin", pin)

/**
 * struct properties_device - a panel, and how it is described to the driver
 * @properties: the device's properties
 * @i2c_name: its name if it is on a backpack, or NULL if it is on GPIO lines
 * @cols: the panel's columns, if not 16
 * @rows: its rows, if not 2
 * @split: its one row is built as two halves
 * @width: its data lines, if not 4
 * @hz: its oscillator, if not 270 kHz
 */
struct properties_device {
	struct property_entry properties[4];
	const char *i2c_name;
	u32 cols, rows;
	bool split;
	unsigned int width;
	u32 hz;
};

/* Make the panel in *@rig, and offer it to the driver. */
static struct device *properties_bind(struct kunit *test, const struct properties_device *device,
				      struct st7066u_rig **rig)
{
	struct st7066u_wiring wiring = {
		.cols = device->cols,
		.rows = device->rows,
		.width = device->width,
		.hz = device->hz,
		.i2c_hz = device->i2c_name ? 400000 : 0,
	};

	if (device->split)
		wiring.sim[0] = PROPERTY_ENTRY_BOOL("split-row");
	*rig = st7066u_rig_create(test, &wiring);
	return st7066u_rig_bind(test, *rig, device->i2c_name ?: "st7066u", device->properties);
}

static const struct properties_panel_case {
	const char *name;
	struct properties_device device;
} properties_panel_cases[] = {
	{ "8x1", { { COLS(8), ROWS(1) }, NULL, 8, 1 } },
	{ "16x1", { { COLS(16), ROWS(1) }, NULL, 16, 1 } },
	{ "16x1 with a split row",
	  { { COLS(16), ROWS(1), SPLIT_ROW }, NULL, 16, 1, .split = true } },
	{ "16x2", { { COLS(16), ROWS(2) }, NULL, 16, 2 } },
	{ "16x2 on eight data lines", { { COLS(16), ROWS(2) }, .width = 8 } },
	{ "16x2 with a slow oscillator", { { COLS(16), ROWS(2), MIN_HZ(120000) }, .hz = 120000 } },
	{ "16x2 with the slowest oscillator of the datasheet",
	  { { COLS(16), ROWS(2) }, .hz = 190000 } },
	{ "16x4", { { COLS(16), ROWS(4) }, NULL, 16, 4 } },
	{ "20x2", { { COLS(20), ROWS(2) }, NULL, 20, 2 } },
	{ "20x4", { { COLS(20), ROWS(4) }, NULL, 20, 4 } },
	{ "24x2", { { COLS(24), ROWS(2) }, NULL, 24, 2 } },
	{ "40x2", { { COLS(40), ROWS(2) }, NULL, 40, 2 } },
	{ "40x4", { { COLS(40), ROWS(4) }, NULL, 40, 4 } },
	{ "named st7066u-8x1", { { }, "st7066u-8x1", 8, 1 } },
	{ "named st7066u-8x2", { { }, "st7066u-8x2", 8, 2 } },
	{ "named st7066u-8+8", { { }, "st7066u-8+8", 16, 1, .split = true } },
	{ "named st7066u-16x1-split", { { }, "st7066u-16x1-split", 16, 1, .split = true } },
	{ "named st7066u-16x1", { { }, "st7066u-16x1", 16, 1 } },
	{ "named st7066u-16x2", { { }, "st7066u-16x2", 16, 2 } },
	{ "named st7066u-16x4", { { }, "st7066u-16x4", 16, 4 } },
	{ "named st7066u-20x2", { { }, "st7066u-20x2", 20, 2 } },
	{ "named st7066u-20x4", { { }, "st7066u-20x4", 20, 4 } },
	{ "named st7066u-24x2", { { }, "st7066u-24x2", 24, 2 } },
	{ "named st7066u-40x2", { { }, "st7066u-40x2", 40, 2 } },
	{ "20x4 by properties, though named 16x2",
	  { { COLS(20), ROWS(4) }, "st7066u-16x2", 20, 4 } },
};

KUNIT_ARRAY_PARAM_DESC(properties_panel, properties_panel_cases, name);

/* No two rows are alike, so a row or a cell that is out of place shows. */
static char properties_letter(unsigned int row, unsigned int col)
{
	return '0' + row * 7 + col % 23;
}

static void properties_test_text_fills_every_cell(struct kunit *test)
{
	const struct properties_panel_case *c = test->param_value;
	char text[ST7066U_MAX_ROWS * ST7066U_MAX_COLS + 1] = "";
	struct st7066u_rig *rig;
	struct device *dev = properties_bind(test, &c->device, &rig);
	const struct lcdsim_glass *glass = &rig->sim->panel.glass;

	/* The text has no newlines, so the driver must wrap it at the panel's edge. */
	for (unsigned int row = 0; row < glass->rows; row++)
		for (unsigned int col = 0; col < glass->cols; col++)
			text[row * glass->cols + col] = properties_letter(row, col);
	st7066u_rig_write(test, dev, text);

	for (unsigned int row = 0; row < glass->rows; row++)
		for (unsigned int col = 0; col < glass->cols; col++)
			KUNIT_ASSERT_EQ_MSG(test, glass->cell[row][col].code,
					    properties_letter(row, col), "the glass shows %s",
					    st7066u_rig_glass(test, rig));
	st7066u_rig_expect_no_breach(test, rig);
}

/* A 16x4 whose rows are 20 cells apart in DDRAM is the left part of a 20x4. */
static void properties_test_buffer_width_moves_the_lower_rows(struct kunit *test)
{
	static const struct properties_device device = {
		{ COLS(16), ROWS(4), BUFFER(20) }, NULL, 20, 4
	};
	struct st7066u_rig *rig;

	st7066u_rig_write(test, properties_bind(test, &device, &rig), "a\nb\nc\nd");
	KUNIT_EXPECT_STREQ(test, st7066u_rig_glass(test, rig), "a|b|c|d|");
}

/* Each of these letters has this code in one ROM only. */
#define SHOWS_0A	"ア", 0xb1
#define SHOWS_0B	"é", 0x82
#define SHOWS_0T	"П", 0xa8
#define SHOWS_A02	"Я", 0xad

static const struct properties_rom_case {
	const char *name;
	struct properties_device device;
	const char *letter;
	u8 code;
} properties_rom_cases[] = {
	{ "0A is the default", { { COLS(16), ROWS(2) } }, SHOWS_0A },
	{ "0b is 0B", { { COLS(16), ROWS(2), ROM("0b") } }, SHOWS_0B },
	{ "0t is 0T", { { COLS(16), ROWS(2), ROM("0t") } }, SHOWS_0T },
	{ "a02 is A02", { { COLS(16), ROWS(2), ROM("a02") } }, SHOWS_A02 },
	{ "Cyrillic is 0T", { { COLS(16), ROWS(2), ROM("Cyrillic") } }, SHOWS_0T },
	{ "ST7066U-0B is 0B", { { COLS(16), ROWS(2), ROM("ST7066U-0B") } }, SHOWS_0B },
	{ "an I2C name with no ROM is 0A", { { }, "st7066u-16x2" }, SHOWS_0A },
	{ "an I2C name that ends in -0b is 0B", { { }, "st7066u-16x2-0b" }, SHOWS_0B },
	{ "an I2C name that ends in -0t is 0T", { { }, "st7066u-16x2-0t" }, SHOWS_0T },
	{ "an I2C name that ends in -a2 is A02", { { }, "st7066u-16x2-a2" }, SHOWS_A02 },
	{ "the longest I2C name is matched whole", { { }, "st7066u-lcm-16x2-0t" }, SHOWS_0T },
	{ "the property overrides an I2C name", { { ROM("0a") }, "st7066u-16x2-0t" }, SHOWS_0A },
};

KUNIT_ARRAY_PARAM_DESC(properties_rom, properties_rom_cases, name);

static void properties_test_rom_decides_the_code_of_a_letter(struct kunit *test)
{
	const struct properties_rom_case *c = test->param_value;
	struct st7066u_rig *rig;

	st7066u_rig_write(test, properties_bind(test, &c->device, &rig), c->letter);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.glass.cell[0][0].code, c->code);
}

static const char *properties_label(struct kunit *test, const struct properties_device *device)
{
	struct st7066u_config config = { .bus = &(struct st7066u_bus) { .chips = 1 } };
	struct st7066u_rig *rig;
	struct device *dev = properties_bind(test, device, &rig);

	KUNIT_ASSERT_EQ(test, st7066u_read_properties(dev, NULL, &config), 0);
	return config.label;
}

static void properties_test_label_names_the_panel(struct kunit *test)
{
	static const struct properties_device device = {
		{ COLS(16), ROWS(2), PROPERTY_ENTRY_STRING("label", "front") }
	};

	KUNIT_EXPECT_STREQ(test, properties_label(test, &device), "front");
}

static void properties_test_label_defaults_to_the_name_of_the_device(struct kunit *test)
{
	static const struct properties_device device = { { COLS(16), ROWS(2) } };

	KUNIT_EXPECT_STREQ(test, properties_label(test, &device), "st7066u.7066");
}

static const u32 properties_two_numbers[] = { 16, 2 };

static const struct properties_refusal_case {
	const char *name;
	struct properties_device device;
	const char *message;
} properties_refusal_cases[] = {
	{ "the width is required", { { ROWS(2) } }, "display-width-chars is missing" },
	{ "the height is required", { { COLS(16) } }, "display-height-chars is missing" },
	{ "the width is 40 at most", { { COLS(41), ROWS(2) } },
	  "display-width-chars is 41, but must be from 1 to 40" },
	{ "the height is 1 at least", { { COLS(16), ROWS(0) } },
	  "display-height-chars is 0, but must be from 1 to 4" },
	{ "the width is one number",
	  { { PROPERTY_ENTRY_U32_ARRAY("display-width-chars", properties_two_numbers) } },
	  "display-width-chars must be one number" },
	{ "a 40x4 needs two enable lines", { { COLS(40), ROWS(4) } },
	  "a 40x4 panel needs two enable-gpios" },
	{ "a 40x4 on a backpack needs a second enable pin", { { ROWS(4) }, "st7066u-40x2" },
	  "sitronix,enable2-pin" },
	{ "two rows need only one enable line", { { COLS(40), ROWS(2) }, NULL, 40, 4 },
	  "a 40x2 panel must have one line in enable-gpios" },
	{ "only a single row can be split", { { COLS(16), ROWS(2), SPLIT_ROW } },
	  "sitronix,split-row needs one row of even width" },
	{ "only an even width can be split", { { COLS(15), ROWS(1), SPLIT_ROW } },
	  "sitronix,split-row needs one row of even width" },
	{ "the buffer holds a whole row", { { COLS(16), ROWS(2), BUFFER(8) } },
	  "internal-buffer-width is 8, but must be from 16 to 80" },
	{ "the buffer leaves room for the lower rows", { { COLS(16), ROWS(4), BUFFER(25) } },
	  "internal-buffer-width is 25, but must be from 16 to 24" },
	{ "the ROM is a known one", { { COLS(16), ROWS(2), ROM("0z") } },
	  "sitronix,character-rom is \"0z\": give 0a" },
	{ "the label is a string", { { COLS(16), ROWS(2), PROPERTY_ENTRY_BOOL("label") } },
	  "label must be a string" },
	{ "the oscillator is given in hertz", { { COLS(16), ROWS(2), MIN_HZ(270) } },
	  "sitronix,oscillator-min-hz is 270, but must be from 50000" },
	{ "there are four or eight data lines", { { COLS(16), ROWS(2) }, .width = 5 },
	  "data-gpios must list 4 or 8 lines" },
	{ "there is only one backlight",
	  { { COLS(16), ROWS(2), PROPERTY_ENTRY_U32("backlight", 1) } },
	  "give backlight or backlight-gpios, not both" },
	{ "a backpack has eight pins", { { PIN("rs", 8) }, "st7066u-16x2" },
	  "sitronix,rs-pin is 8, but must be from 0 to 7" },
	{ "a backpack's pin carries one signal", { { PIN("rs", 2) }, "st7066u-16x2" },
	  "sitronix,rs-pin and sitronix,enable-pin are the same pin" },
	{ "R/W keeps a pin that it was given",
	  { { PIN("rw", 1), PIN("backlight", 1) }, "st7066u-16x2" },
	  "sitronix,rw-pin and sitronix,backlight-pin are the same pin" },
	{ "read-back needs a pin for R/W",
	  { { PIN("backlight", 1), PROPERTY_ENTRY_BOOL("sitronix,read-back") }, "st7066u-16x2" },
	  "sitronix,read-back needs sitronix,rw-pin" },
};

KUNIT_ARRAY_PARAM_DESC(properties_refusal, properties_refusal_cases, name);

static void properties_test_refusal_names_the_rule(struct kunit *test)
{
	const struct properties_refusal_case *c = test->param_value;
	struct st7066u_rig *rig;
	struct device *dev = properties_bind(test, &c->device, &rig);

	KUNIT_EXPECT_NULL(test, dev->driver);
	KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(rig->log, c->message), "the log has: %s", rig->log);
	KUNIT_EXPECT_EQ(test, rig->sim->panel.count.instructions, 0);
}

static struct kunit_case properties_tests[] = {
	KUNIT_CASE_PARAM(properties_test_text_fills_every_cell, properties_panel_gen_params),
	KUNIT_CASE(properties_test_buffer_width_moves_the_lower_rows),
	KUNIT_CASE_PARAM(properties_test_rom_decides_the_code_of_a_letter,
			 properties_rom_gen_params),
	KUNIT_CASE(properties_test_label_names_the_panel),
	KUNIT_CASE(properties_test_label_defaults_to_the_name_of_the_device),
	KUNIT_CASE_PARAM(properties_test_refusal_names_the_rule, properties_refusal_gen_params),
	{ }
};

static struct kunit_suite properties_suite = {
	.name = "st7066u-properties",
	.test_cases = properties_tests,
};

kunit_test_suite(properties_suite);
