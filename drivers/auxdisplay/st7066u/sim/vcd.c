// SPDX-License-Identifier: GPL-2.0
/* The pins' history, as a Value Change Dump for a waveform viewer. */

#include <linux/seq_file.h>

#include "vcd.h"
#include "wires.h"

static const char *const lcdsim_line_names[LCDSIM_LINES] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "E2", "BL", "VDD",
};

void lcdsim_vcd_record(struct lcdsim_history *h, u64 now, u16 pins)
{
	if (!h->samples || h->sample[(h->samples - 1) % LCDSIM_HISTORY].pins != pins)
		h->sample[h->samples++ % LCDSIM_HISTORY] = (struct lcdsim_sample) { now, pins };
}

void lcdsim_vcd_show(struct seq_file *s, const struct lcdsim_history *h)
{
	u64 first = h->samples > LCDSIM_HISTORY ? h->samples - LCDSIM_HISTORY : 0;
	const struct lcdsim_sample *last = NULL;

	seq_puts(s, "$timescale 1 ns $end\n$scope module lcd $end\n");
	for (int line = 0; line < LCDSIM_LINES; line++)
		seq_printf(s, "$var wire 1 %c %s $end\n", 'A' + line, lcdsim_line_names[line]);
	seq_puts(s, "$upscope $end\n$enddefinitions $end\n");

	for (u64 i = first; i < h->samples; i++) {
		const struct lcdsim_sample *sample = &h->sample[i % LCDSIM_HISTORY];

		if (!last || last->ns != sample->ns)
			seq_printf(s, "#%llu\n", sample->ns);
		for (int line = 0; line < LCDSIM_LINES; line++)
			if (!last || ((last->pins ^ sample->pins) & BIT(line)))
				seq_printf(s, "%d%c\n", !!(sample->pins & BIT(line)), 'A' + line);
		last = sample;
	}
}
