// SPDX-License-Identifier: GPL-2.0
/* A panel's lifetime and power states, and the streams through which files write to it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kref.h>
#include <linux/memcontrol.h>
#include <linux/sched/mm.h>
#include <linux/slab.h>

#include "panel.h"

#define EXIT_SIGNAL_MASK	0x7f	/* as in WTERMSIG() */

/**
 * struct st7066u_panel - one panel
 * @ref: the bound device holds one reference, and so does each stream
 * @config: the panel's description
 * @content: what the panel should show
 * @scheduler: the worker that draws @content
 *
 * On a 64-bit kernel without lock debugging, this struct just fits in 4 KiB.
 */
struct st7066u_panel {
	struct kref ref;
	struct st7066u_config config;
	struct st7066u_content content;
	struct st7066u_scheduler scheduler;
};

static void st7066u_panel_free(struct kref *ref)
{
	kfree(container_of(ref, struct st7066u_panel, ref));
}

void st7066u_panel_get(struct st7066u_panel *panel)
{
	kref_get(&panel->ref);
}

void st7066u_panel_put(struct st7066u_panel *panel)
{
	kref_put(&panel->ref, st7066u_panel_free);
}

bool st7066u_panel_is_gone(struct st7066u_panel *panel)
{
	return st7066u_content_is_sealed(&panel->content);
}

const struct st7066u_geometry *st7066u_panel_geometry(struct st7066u_panel *panel)
{
	return &panel->config.geo;
}

struct st7066u_content *st7066u_panel_content(struct st7066u_panel *panel)
{
	return &panel->content;
}

struct st7066u_scheduler *st7066u_panel_scheduler(struct st7066u_panel *panel)
{
	return &panel->scheduler;
}

/* Drive every line low first, so that none feeds current to a panel whose supply is off. */
static void st7066u_panel_power_down(struct st7066u_panel *panel)
{
	struct st7066u_bus *bus = panel->config.bus;

	bus->ops->reset(bus, 0);
	st7066u_power_off(panel->config.power);
}

static void st7066u_panel_halt(struct st7066u_panel *panel, const char *message)
{
	/* Seal the content first, so that no late write can clear the message. */
	st7066u_content_seal(&panel->content);
	st7066u_panel_announce(panel, message);
	st7066u_scheduler_stop(&panel->scheduler, ST7066U_ENDED);
}

static void st7066u_panel_leave_bus(struct st7066u_panel *panel)
{
	struct st7066u_bus *bus = panel->config.bus;

	if (bus->ops->leave)
		bus->ops->leave(bus);
}

/* The driver core serialises suspend, shutdown, resume and unbind, so they need no lock. */
void st7066u_panel_suspend(struct st7066u_panel *panel)
{
	st7066u_scheduler_stop(&panel->scheduler, ST7066U_PAUSED);
	st7066u_panel_power_down(panel);
}

void st7066u_panel_shutdown(struct st7066u_panel *panel, const char *message)
{
	st7066u_panel_halt(panel, message);
	st7066u_panel_leave_bus(panel);
}

void st7066u_panel_resume(struct st7066u_panel *panel)
{
	if (!st7066u_panel_is_gone(panel))
		st7066u_scheduler_start(&panel->scheduler);
}

static void st7066u_panel_unbind(void *panel)
{
	st7066u_panel_halt(panel, "");
	st7066u_panel_power_down(panel);
	st7066u_panel_leave_bus(panel);
	st7066u_panel_put(panel);
}

struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config)
{
	struct st7066u_panel *panel;
	int ret;

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	kref_init(&panel->ref);
	panel->config = *config;
	st7066u_content_init(&panel->content, config);
	st7066u_scheduler_init(&panel->scheduler, dev, &panel->content, config);

	ret = devm_add_action_or_reset(dev, st7066u_panel_unbind, panel);
	if (ret)
		return ERR_PTR(ret);

	return panel;
}

void st7066u_panel_announce(struct st7066u_panel *panel, const char *message)
{
	if (!message[0])
		return;

	st7066u_content_announce(&panel->content, message);
	st7066u_scheduler_notify(&panel->scheduler);
}

void st7066u_stream_destroy(struct st7066u_stream *stream)
{
	st7066u_stream_connect(stream, NULL);
	mem_cgroup_put(stream->memcg);
}

void st7066u_stream_connect(struct st7066u_stream *stream, struct st7066u_panel *panel)
{
	if (panel == stream->panel)
		return;

	if (stream->panel) {
		st7066u_stream_end(stream, true);
		st7066u_panel_put(stream->panel);
	} else {
		stream->memcg = get_mem_cgroup_from_mm(current->mm);
	}
	if (panel)
		st7066u_panel_get(panel);
	stream->panel = panel;
}

int st7066u_stream_write(struct st7066u_stream *stream, const u8 *buf, size_t len)
{
	struct st7066u_panel *panel = stream->panel;
	struct mem_cgroup *memcg;
	int ret;

	if (!panel)
		return -ENODEV;

	stream->active = true;
	memcg = set_active_memcg(stream->memcg);
	ret = st7066u_content_write(&panel->content, &stream->parser, buf, len);
	set_active_memcg(memcg);

	/* Part of a write that fails may have been applied. */
	st7066u_scheduler_notify(&panel->scheduler);
	return ret;
}

bool st7066u_stream_end(struct st7066u_stream *stream, bool last)
{
	if (!stream->active)
		return false;

	stream->active = !last;
	if (!st7066u_content_close(&stream->panel->content, &stream->parser, last))
		return false;

	st7066u_scheduler_notify(&stream->panel->scheduler);
	return true;
}

void st7066u_panel_log(struct st7066u_panel *panel, const u8 *text, size_t len)
{
	struct st7066u_health health = st7066u_scheduler_health(&panel->scheduler);

	st7066u_content_log(&panel->content, text, len);
	if (st7066u_is_well(&health))
		st7066u_scheduler_notify(&panel->scheduler);
}

void st7066u_panel_panic(struct st7066u_panel *panel, const char *text)
{
	st7066u_scheduler_panic(&panel->scheduler, &panel->config, text);
}

/*
 * Return true if the exiting task's process was ended by a signal. PF_SIGNALED
 * does not tell: a process that calls exit() ends its other threads with SIGKILL,
 * and any of them may be the one that closes the files.
 */
static bool st7066u_process_was_killed(void)
{
	return current->exit_code & EXIT_SIGNAL_MASK;
}

/*
 * This waits first for other writers' hold to end, and then for a frame. Both waits are
 * bounded, and close() cannot be restarted, so only a fatal signal ends them early.
 * They are not freezable, because a caller in splice() holds a pipe's lock.
 *
 * A task that is exiting closes its files too, but no signal can interrupt it any more.
 * So if its process was killed, it does not wait at all. Otherwise it waits for the
 * frame as close() does, but never for a hold, which may belong to another of its own
 * files that is yet to be closed.
 */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_stream *stream)
{
	bool exiting = current->flags & PF_EXITING;
	int ret;

	if (exiting && st7066u_process_was_killed())
		return 0;

	if (!exiting) {
		ret = st7066u_content_await_unheld(&panel->content, &stream->parser);
		if (ret)
			return ret;
	}

	if (st7066u_panel_is_gone(panel))
		return -ENODEV;
	return st7066u_scheduler_sync(&panel->scheduler);
}
