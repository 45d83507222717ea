// SPDX-License-Identifier: GPL-2.0
/* Parsing the line that is written to new_device. */

#include "definition.h"
