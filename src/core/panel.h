/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_PANEL_H
#define HD44780_PANEL_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "core/config.h"
#include "paint/audit.h"
#include "text/marquee.h"

/**
 * struct hd44780 - a panel; lives until it is unbound and its last file closed
 * @dev: lcdN in the class
 * @cdev: /dev/lcdN
 * @debugfs: its folder
 * @config: fixed at probe
 * @lock: guards the fields from @screen to @gone. Never held across bus
 *	traffic, so a writer that does not wait for the panel does not wait here.
 * @screen: what the panel should show
 * @marquees: the whole text of each row
 * @scroll_step_ms: between marquee steps, or 0
 * @gone: unbound or shut down: the bus is not to be touched, nor work queued.
 *	Set under both locks.
 * @bus_lock: guards the bus and the fields from @frame to @lost. Taken before @lock.
 * @frame: the screen as last composed
 * @painter: what the controllers hold
 * @audit: progress of the checks
 * @refresh_ms: between checks, or 0; negative for the default
 * @repairs: faults found
 * @lost: the panel does not answer; also read without the lock
 * @paint_work: paints for those who do not wait
 * @refresh_work: checks the panel, or tries to get a lost one back
 * @marquee_work: steps the marquees
 * @flash_work: ends a flash of the backlight
 */
struct hd44780 {
	struct device dev;
	struct cdev cdev;
	struct dentry *debugfs;
	struct hd44780_config config;

	struct mutex lock;	/* the screen */
	struct hd44780_screen screen;
	struct hd44780_marquee marquees[HD44780_MAX_ROWS];
	unsigned int scroll_step_ms;
	bool gone;

	struct mutex bus_lock;	/* the panel */
	struct hd44780_frame frame;
	struct hd44780_painter painter;
	struct hd44780_audit audit;
	int refresh_ms;
	unsigned long repairs;
	bool lost;

	struct work_struct paint_work;
	struct delayed_work refresh_work;
	struct delayed_work marquee_work;
	struct delayed_work flash_work;
};

static inline struct hd44780 *to_hd44780(struct device *dev)
{
	return container_of(dev, struct hd44780, dev);
}

#endif
