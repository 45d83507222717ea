// SPDX-License-Identifier: GPL-2.0
/* The LCD glass: what each cell looks like, and a log of its changes (debugfs "film"). */

#include <linux/seq_file.h>
#include <linux/string.h>

#include "glass.h"

/* Return the chip that drives a cell. *@address is the DDRAM address shown there, or -1. */
static const struct lcdsim_chip *lcdsim_glass_source(const struct lcdsim_glass *g,
						     unsigned int row, unsigned int col,
						     int *address)
{
	const struct lcdsim_chip *chip = &g->chip[g->chips == 2 && row >= 2];
	unsigned int half = g->cols / 2;

	if (g->split)
		*address = lcdsim_chip_shown(chip, col >= half, col % half);
	else if (g->chips == 1 && row >= 2)
		*address = lcdsim_chip_shown(chip, row == 3, g->cols + col);
	else
		*address = lcdsim_chip_shown(chip, row & 1, col);
	return chip;
}

static struct lcdsim_cell lcdsim_glass_cell(const struct lcdsim_glass *g, unsigned int row,
					    unsigned int col)
{
	struct lcdsim_cell cell = { };
	const struct lcdsim_chip *chip;
	unsigned int start;
	int address;

	chip = lcdsim_glass_source(g, row, col, &address);
	if (address < 0)
		return cell;

	cell.height = chip->big_font && !chip->two_lines ? 11 : 8;
	cell.code = chip->ddram[address];
	start = (cell.code & (cell.height == 11 ? 6 : 7)) * 8;
	for (unsigned int y = 0; y < cell.height && cell.code < 16; y++)
		cell.dots[y] = chip->cgram[start + y] & 0x1f;
	return cell;
}

/* Compare CGRAM characters by their dots, because different codes can show the same glyph. */
static bool lcdsim_cells_alike(const struct lcdsim_cell *a, const struct lcdsim_cell *b)
{
	if (a->height != b->height)
		return false;
	if (a->code < 16 && b->code < 16)
		return !memcmp(a->dots, b->dots, sizeof(a->dots));
	return a->code == b->code;
}

void lcdsim_glass_update(struct lcdsim_glass *g, u64 now)
{
	for (unsigned int row = 0; row < g->rows; row++) {
		for (unsigned int col = 0; col < g->cols; col++) {
			struct lcdsim_cell cell = lcdsim_glass_cell(g, row, col);

			if (!lcdsim_cells_alike(&cell, &g->cell[row][col]))
				g->film[g->changes++ % LCDSIM_FILM] =
					(struct lcdsim_change) { now, row, col, cell };
			g->cell[row][col] = cell;
		}
	}
}

static void lcdsim_cell_show(struct seq_file *s, const struct lcdsim_cell *cell)
{
	if (!cell->height)
		seq_puts(s, " --");
	else if (cell->code < 16)
		seq_printf(s, " %02x:%*phN", cell->code, cell->height, cell->dots);
	else
		seq_printf(s, " %02x", cell->code);
}

static void lcdsim_cursor_show(struct seq_file *s, const struct lcdsim_glass *g, unsigned int row,
			       unsigned int col)
{
	int address;
	const struct lcdsim_chip *chip = lcdsim_glass_source(g, row, col, &address);

	if (address == chip->ac && !chip->in_cgram && (chip->cursor || chip->blink))
		seq_printf(s, "cursor %u %u %d %d\n", row, col, chip->cursor, chip->blink);
}

void lcdsim_glass_show(struct seq_file *s, const struct lcdsim_glass *g)
{
	seq_printf(s, "size %u %u\n", g->cols, g->rows);
	seq_printf(s, "font %u\n", g->cell[0][0].height ?: 8);

	for (unsigned int row = 0; row < g->rows; row++) {
		seq_puts(s, "row");
		for (unsigned int col = 0; col < g->cols; col++)
			lcdsim_cell_show(s, &g->cell[row][col]);
		seq_putc(s, '\n');

		for (unsigned int col = 0; col < g->cols; col++)
			lcdsim_cursor_show(s, g, row, col);
	}
}

void lcdsim_film_show(struct seq_file *s, const struct lcdsim_glass *g)
{
	u64 end = g->changes;

	for (u64 i = end > LCDSIM_FILM ? end - LCDSIM_FILM : 0; i < end; i++) {
		const struct lcdsim_change *change = &g->film[i % LCDSIM_FILM];

		seq_printf(s, "%llu %u %u", change->ns, change->row, change->col);
		lcdsim_cell_show(s, &change->cell);
		seq_putc(s, '\n');
	}
}
