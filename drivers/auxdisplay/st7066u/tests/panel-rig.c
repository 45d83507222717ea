// SPDX-License-Identifier: GPL-2.0
/* The whole driver bound to a simulated 16x2, with streams that write to it as files do. */

#include <kunit/resource.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>

#include "panel-rig.h"

/* How much longer anything may take if sleeps are not exact, as on a slow or busy machine. */
#define SLACK_MS	10000

KUNIT_DEFINE_ACTION_WRAPPER(panel_rig_close, st7066u_stream_destroy, struct st7066u_stream *);

struct st7066u_panel_rig *st7066u_panel_rig_create(struct kunit *test,
						   const struct st7066u_wiring *wiring)
{
	static const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("display-width-chars", 16),
		PROPERTY_ENTRY_U32("display-height-chars", 2),
		{ }
	};
	struct st7066u_panel_rig *p = kunit_kzalloc(test, sizeof(*p), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, p);
	p->test = test;
	p->rig = st7066u_rig_create(test, wiring);
	p->dev = st7066u_rig_bind(test, p->rig, wiring->i2c_hz ? "st7066u-16x2" : "st7066u",
				  properties);
	p->panel = dev_get_drvdata(p->dev);
	KUNIT_ASSERT_NOT_NULL_MSG(test, p->panel, "%s", p->rig->log);
	p->scheduler = st7066u_panel_scheduler(p->panel);

	/* The module's parameters may have chosen another dialect, or turned the light off. */
	st7066u_content_set_dialect(st7066u_panel_content(p->panel), ST7066U_VT100);
	p->stream = st7066u_panel_rig_open(p);
	st7066u_panel_rig_show(p, p->stream, "\033[L+");
	st7066u_rig_zero_counters(p->rig);
	return p;
}

struct st7066u_stream *st7066u_panel_rig_open(struct st7066u_panel_rig *p)
{
	struct st7066u_stream *stream = kunit_kzalloc(p->test, sizeof(*stream), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(p->test, stream);
	st7066u_stream_connect(stream, p->panel);
	KUNIT_ASSERT_EQ(p->test, kunit_add_action_or_reset(p->test, panel_rig_close, stream), 0);
	return stream;
}

void st7066u_panel_rig_write(struct st7066u_panel_rig *p, struct st7066u_stream *stream,
			     const char *text)
{
	KUNIT_ASSERT_EQ(p->test, st7066u_stream_write(stream, text, strlen(text)), 0);
}

void st7066u_panel_rig_show(struct st7066u_panel_rig *p, struct st7066u_stream *stream,
			    const char *text)
{
	st7066u_panel_rig_write(p, stream, text);
	KUNIT_ASSERT_EQ(p->test, st7066u_panel_sync(p->panel, stream), 0);
}

const char *st7066u_panel_rig_glass(struct st7066u_panel_rig *p)
{
	return st7066u_rig_glass(p->test, p->rig);
}

bool st7066u_panel_rig_sleeps_exactly(struct st7066u_panel_rig *p)
{
	return st7066u_rig_has_exact_clock(p->rig) && hrtimer_resolution < NSEC_PER_USEC;
}

ktime_t st7066u_panel_rig_deadline(struct st7066u_panel_rig *p, unsigned int ms)
{
	if (!st7066u_panel_rig_sleeps_exactly(p))
		ms += SLACK_MS;
	return ktime_add_ms(ktime_get(), ms);
}

bool st7066u_panel_rig_comes_to_show(struct st7066u_panel_rig *p, const char *text,
				     unsigned int ms)
{
	ktime_t deadline = st7066u_panel_rig_deadline(p, ms);

	while (strcmp(st7066u_panel_rig_glass(p), text)) {
		if (ktime_after(ktime_get(), deadline))
			return false;
		usleep_range(5000, 6000);
	}
	return true;
}
