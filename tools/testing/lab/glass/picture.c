// SPDX-License-Identifier: GPL-2.0
/* Saving a grid of cells as a PNG. */

#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "glass.h"

#define PITCH	6	/* pixels from one dot to the next */
#define BEZEL	2	/* in dots */
#define MARGIN	2

enum { COLOUR_GLASS, COLOUR_CLEAR_DOT, COLOUR_DARK_DOT, COLOUR_BEZEL, COLOURS };

static const u8 palettes[2][COLOURS][3] = {
	{ { 118, 130, 96 }, { 110, 122, 90 }, { 24, 30, 24 }, { 32, 32, 36 } },
	{ { 164, 204, 48 }, { 150, 192, 44 }, { 22, 40, 20 }, { 32, 32, 36 } },
};

static u8 colour(const struct picture *p, int px, int py)
{
	int width = p->cols * 6 - 1, height = p->rows * (p->font + 1) - 1;
	int x = px / PITCH - BEZEL - MARGIN, y = py / PITCH - BEZEL - MARGIN;
	int dx = x % 6, dy = y % (p->font + 1);

	if (x < -MARGIN || y < -MARGIN || x >= width + MARGIN || y >= height + MARGIN)
		return COLOUR_BEZEL;
	if (x < 0 || y < 0 || x >= width || y >= height || dx == 5 || dy == p->font ||
	    !(px % PITCH) || !(py % PITCH))
		return COLOUR_GLASS;
	return p->dots[y / (p->font + 1) * p->cols + x / 6][dy] & (0x10 >> dx) ?
	       COLOUR_DARK_DOT : COLOUR_CLEAR_DOT;
}

void picture_save(const struct picture *p, const char *path)
{
	int width = (p->cols * 6 - 1 + 2 * (BEZEL + MARGIN)) * PITCH;
	int height = (p->rows * (p->font + 1) - 1 + 2 * (BEZEL + MARGIN)) * PITCH;
	u8 *pixels = calloc(width, height);
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = COLOURS,
	};

	if (!pixels)
		err(1, "%s", path);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			pixels[y * width + x] = colour(p, x, y);
	if (!png_image_write_to_file(&image, path, 0, pixels, 0, palettes[p->lit]))
		errx(1, "%s: %s", path, image.message);
	free(pixels);
}
