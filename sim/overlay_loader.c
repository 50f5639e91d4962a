// SPDX-License-Identifier: GPL-2.0
/*
 * Mainline has no way to apply an overlay from user space. Loading this module
 * with file=PATH applies that overlay, and unloading it removes the overlay.
 */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/vmalloc.h>

#include "compat.h"

static char *file;
module_param(file, charp, 0444);
MODULE_PARM_DESC(file, "Path of the compiled overlay");

static int overlay;

static int __init overlay_loader_init(void)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	size = kernel_read_file_from_path(file, 0, &blob, INT_MAX, NULL, READING_FIRMWARE);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &overlay, NULL);
	if (ret)
		of_overlay_remove(&overlay);
	vfree(blob);
	return ret;
}
module_init(overlay_loader_init);

static void __exit overlay_loader_exit(void)
{
	WARN_ON(of_overlay_remove(&overlay));
}
module_exit(overlay_loader_exit);

MODULE_DESCRIPTION("Applies a devicetree overlay while loaded");
MODULE_LICENSE("GPL");
