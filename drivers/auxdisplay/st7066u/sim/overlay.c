// SPDX-License-Identifier: GPL-2.0
/*
 * The debugfs file "overlay", which lets the tests try many boards in one boot. A device
 * tree overlay must be written in a single write, and stays applied until the file is
 * closed.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"

static ssize_t lcdsim_overlay_write(struct file *file, const char __user *buf, size_t len,
				    loff_t *pos)
{
	void *blob;
	int id, ret;

	if (file->private_data)
		return -EBUSY;
	if (len > SZ_64K)
		return -EFBIG;

	blob = memdup_user(buf, len);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	/* Keep the id even after a failure, which may leave part of the overlay applied. */
	ret = of_overlay_fdt_apply(blob, len, &id, NULL);
	file->private_data = (void *)(long)id;
	kfree(blob);
	if (ret)
		return ret;
	return len;
}

static int lcdsim_overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	return of_overlay_remove(&id);
}

const struct file_operations lcdsim_overlay_fops = {
	.owner = THIS_MODULE,
	.write = lcdsim_overlay_write,
	.release = lcdsim_overlay_release,
};
