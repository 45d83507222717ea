// SPDX-License-Identifier: GPL-2.0
/* Panels that root adds at run time, through new_device and delete_device. */

#include "definition.h"
