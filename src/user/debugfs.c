// SPDX-License-Identifier: GPL-2.0
/* Counters, and the controllers' own memory. Not ABI. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "core/update.h"
#include "user/debugfs.h"

static struct dentry *root;

/* Prints @size bytes from @start, @per_line to a line. */
static void dump_ram(struct seq_file *out, struct hd44780_controller *ctl, unsigned int chip,
		     unsigned int start, unsigned int size, unsigned int per_line)
{
	unsigned int i;

	for (i = 0; i < size; i++)
		seq_printf(out, "%02x%c", hd44780_controller_read(ctl, chip, start + i),
			   (i + 1) % per_line ? ' ' : '\n');
}

static void dump_ddram(struct seq_file *out, struct hd44780_controller *ctl, unsigned int chip)
{
	dump_ram(out, ctl, chip, 0, HD44780_DDRAM_SIZE, HD44780_ROW_CELLS);
}

static void dump_cgram(struct seq_file *out, struct hd44780_controller *ctl, unsigned int chip)
{
	dump_ram(out, ctl, chip, HD44780_DDRAM_SIZE, HD44780_CGRAM_SIZE, HD44780_GLYPH_ROWS);
}

static void dump_address(struct seq_file *out, struct hd44780_controller *ctl, unsigned int chip)
{
	seq_printf(out, "%02x\n", hd44780_link_read_status(&ctl->link, chip) & ~HD44780_BUSY_FLAG);
}

static int read_panel(struct seq_file *out,
		      void (*dump)(struct seq_file *, struct hd44780_controller *, unsigned int))
{
	struct hd44780 *lcd = out->private;
	struct hd44780_controller *ctl = &lcd->painter.ctl;
	unsigned int chip;
	int ret;

	if (!hd44780_is_readable(lcd))
		return -EOPNOTSUPP;

	ret = hd44780_lock_bus(lcd);
	if (ret)
		return ret;
	for (chip = 0; chip < hd44780_controller_chips(ctl) && !lcd->lost; chip++)
		dump(out, ctl, chip);
	if (hd44780_link_finish(&ctl->link)) {
		lcd->painter.started = false;
		ret = -EIO;
	}
	hd44780_unlock_bus(lcd);

	/* Reading has moved the cursor. */
	return hd44780_update(lcd) ?: ret;
}

static int ddram_show(struct seq_file *out, void *unused)
{
	return read_panel(out, dump_ddram);
}
DEFINE_SHOW_ATTRIBUTE(ddram);

static int cgram_show(struct seq_file *out, void *unused)
{
	return read_panel(out, dump_cgram);
}
DEFINE_SHOW_ATTRIBUTE(cgram);

static int address_show(struct seq_file *out, void *unused)
{
	return read_panel(out, dump_address);
}
DEFINE_SHOW_ATTRIBUTE(address);

void hd44780_debugfs_add(struct hd44780 *lcd)
{
	struct hd44780_link *link = &lcd->painter.ctl.link;
	struct dentry *dir = debugfs_create_dir(dev_name(&lcd->dev), root);

	debugfs_create_ulong("instructions", 0444, dir, &link->instructions);
	debugfs_create_ulong("polls", 0444, dir, &link->polls);
	debugfs_create_ulong("timeouts", 0444, dir, &link->timeouts);
	debugfs_create_ulong("repairs", 0444, dir, &lcd->repairs);
	if (link->bus->has_rw && !lcd->config.write_only) {
		debugfs_create_file("ddram", 0400, dir, lcd, &ddram_fops);
		debugfs_create_file("cgram", 0400, dir, lcd, &cgram_fops);
		debugfs_create_file("address", 0400, dir, lcd, &address_fops);
	}
	lcd->debugfs = dir;
}

void hd44780_debugfs_remove(struct hd44780 *lcd)
{
	debugfs_remove_recursive(lcd->debugfs);
}

void hd44780_debugfs_init(void)
{
	root = debugfs_create_dir("hd44780", NULL);
}

void hd44780_debugfs_exit(void)
{
	debugfs_remove_recursive(root);
}
