/* SPDX-License-Identifier: GPL-2.0 */
/* The LCD glass: what each cell looks like, and a log of its changes (debugfs "film"). */
#ifndef _LCDSIM_GLASS_H
#define _LCDSIM_GLASS_H

#include <linux/types.h>

#include "chip.h"

struct seq_file;

#define LCDSIM_FILM	2048

/**
 * struct lcdsim_cell - what one cell looks like
 * @height: rows of dots, 8 or 11, or 0 if the chip does not drive the cell
 * @code: the code in DDRAM
 * @dots: its rows, if it shows CGRAM
 */
struct lcdsim_cell {
	u8 height;
	u8 code;
	u8 dots[11];
};

/**
 * struct lcdsim_change - one change in the appearance of a cell
 * @ns: the time of the change
 * @row: the cell's row
 * @col: the cell's column
 * @cell: its new look
 */
struct lcdsim_change {
	u64 ns;
	u8 row, col;
	struct lcdsim_cell cell;
};

/**
 * struct lcdsim_glass - the cells, and their film
 * @cols: columns
 * @rows: rows
 * @split: the panel's single row is driven as two lines, the left half and the right half
 * @chips: how many chips drive it
 * @chip: those chips
 * @cell: how each cell looks
 * @changes: the total number of changes, including those that @film no longer holds
 * @film: a ring buffer of the latest changes
 */
struct lcdsim_glass {
	unsigned int cols, rows;
	bool split;
	unsigned int chips;
	const struct lcdsim_chip *chip;
	struct lcdsim_cell cell[4][40];
	u64 changes;
	struct lcdsim_change film[LCDSIM_FILM];
};

void lcdsim_glass_update(struct lcdsim_glass *g, u64 now);
void lcdsim_glass_show(struct seq_file *s, const struct lcdsim_glass *g);
void lcdsim_film_show(struct seq_file *s, const struct lcdsim_glass *g);

#endif
