// SPDX-License-Identifier: GPL-2.0
/* The simulator's functions that the KUnit tests call. */

#include <kunit/visibility.h>
#include <linux/export.h>

#include "device.h"
#include "inject.h"
#include "pins.h"

EXPORT_SYMBOL_IF_KUNIT(lcdsim_apply_blackout);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_drive);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_expander_is_sequential);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_fault_inject);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_fault_parse);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_init);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_now);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_sense);
EXPORT_SYMBOL_IF_KUNIT(lcdsim_zero_counters);
