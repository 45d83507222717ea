/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel: the terminal that its files share, and the scheduler that draws it.
 * Every call may sleep. Those that return an error give -ENODEV once the
 * device has gone.
 */
#ifndef _ST7066U_PANEL_H
#define _ST7066U_PANEL_H

#include <linux/wait.h>

#include "../chip/updater.h"
#include "config.h"

struct st7066u_panel;

/* For the binding. A new panel is suspended; unbinding @dev makes it go. */
struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config);
void st7066u_panel_resume(struct st7066u_panel *panel);
void st7066u_panel_suspend(struct st7066u_panel *panel);

/* Show @message, unless it is empty, until the next write. */
void st7066u_panel_announce(struct st7066u_panel *panel, const char *message);

/* Leave @message showing or, if it is empty, what is pending. Files get -ENODEV from now on. */
void st7066u_panel_shutdown(struct st7066u_panel *panel, const char *message);

/* For files, each of which has a reference and a parser. */
void st7066u_panel_get(struct st7066u_panel *panel);
void st7066u_panel_put(struct st7066u_panel *panel);
bool st7066u_panel_is_gone(struct st7066u_panel *panel);
const struct st7066u_geometry *st7066u_panel_geometry(struct st7066u_panel *panel);

/* Woken when the screen may have changed, or the panel has gone. */
wait_queue_head_t *st7066u_panel_changes(struct st7066u_panel *panel);

/*
 * Apply all of @buf with no other writer in between, but for where @parser first
 * asks for a layer. The memory for that is charged to the active cgroup.
 */
int st7066u_panel_write(struct st7066u_panel *panel, struct st7066u_parser *parser,
			const u8 *buf, size_t len);

/*
 * Whole lines of kernel messages, which do not make us try a panel that has failed:
 * its bus may log each try, and that would never end.
 */
void st7066u_panel_log(struct st7066u_panel *panel, const u8 *text, size_t len);

/* Show @text, if the bus can do so without sleeping. This alone takes no lock. */
void st7066u_panel_panic(struct st7066u_panel *panel, const char *text);

/* Must be called before @parser is freed. Returns whether it left something to draw. */
bool st7066u_panel_close(struct st7066u_panel *panel, struct st7066u_parser *parser);

/* Wait until the glass shows what is written, short of @parser's own held frame. */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_parser *parser);

/* Returns the length of the screen's text. */
ssize_t st7066u_panel_read(struct st7066u_panel *panel, char text[ST7066U_TEXT_MAX]);

/**
 * struct st7066u_info - a panel's settings and health at one moment
 * @dialect: the dialect
 * @rom: the character ROM
 * @glyphs: how many glyphs the user has defined on the shared screen
 * @refresh_ms: time between refreshes, or 0 for none
 * @health: how it is doing
 */
struct st7066u_info {
	enum st7066u_dialect dialect;
	enum st7066u_rom rom;
	unsigned int glyphs;
	unsigned int refresh_ms;
	struct st7066u_health health;
};

/* For sysfs. */
struct st7066u_info st7066u_panel_info(struct st7066u_panel *panel);
void st7066u_panel_set_dialect(struct st7066u_panel *panel, enum st7066u_dialect dialect);
void st7066u_panel_set_rom(struct st7066u_panel *panel, enum st7066u_rom rom);
void st7066u_panel_set_refresh(struct st7066u_panel *panel, unsigned int ms);

#endif
