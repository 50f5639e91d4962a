/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_GPIO_LINES_H
#define HD44780_GPIO_LINES_H

#include <linux/gpio/consumer.h>

#define HD44780_MAX_DATA_LINES	8

enum { HD44780_RS, HD44780_RW, HD44780_SELECT_LINES };

/**
 * struct hd44780_lines - a panel's GPIO lines, and how their chips behave
 * @data: the data lines, lowest first
 * @enable: E of each controller
 * @select: RS and, if wired, R/W
 * @backlight: or NULL
 * @width: of @data
 * @chips: of @enable
 * @transfer_ns: how long a change takes, if they are an expander's; else 0
 * @one_soc_chip: one chip whose calls do not sleep has them all
 * @can_release_rs: RS is on an expander that can make it an input
 */
struct hd44780_lines {
	struct gpio_desc **data;
	struct gpio_desc **enable;
	struct gpio_desc *select[HD44780_SELECT_LINES];
	struct gpio_desc *backlight;
	unsigned int width, chips;
	unsigned int transfer_ns;
	bool one_soc_chip;
	bool can_release_rs;
};

int hd44780_lines_get(struct hd44780_lines *lines, struct device *dev);
int hd44780_lines_reset(struct hd44780_lines *lines);
void hd44780_lines_settle_each(struct gpio_desc **changed, unsigned int count);

/* The calls that may sleep are slower, and invite the scheduler in the middle of a byte. */
static inline int hd44780_lines_set(const struct hd44780_lines *lines, struct gpio_desc **group,
				    unsigned int count, unsigned long levels)
{
	if (lines->one_soc_chip)
		return gpiod_set_array_value(count, group, NULL, &levels);
	return gpiod_set_array_value_cansleep(count, group, NULL, &levels);
}

static inline void hd44780_lines_set_enable(const struct hd44780_lines *lines, unsigned int chip,
					    bool level)
{
	if (lines->one_soc_chip)
		gpiod_set_value(lines->enable[chip], level);
	else
		gpiod_set_value_cansleep(lines->enable[chip], level);
}

/*
 * Returns once the @changed pins have moved. A write to a SoC's GPIO chip may
 * be posted, as on a Raspberry Pi 5, but a read of that chip waits for it.
 */
static inline void hd44780_lines_settle(const struct hd44780_lines *lines,
					struct gpio_desc **changed, unsigned int count)
{
	if (lines->one_soc_chip)
		gpiod_get_raw_value(lines->enable[0]);
	else
		hd44780_lines_settle_each(changed, count);
}

#endif
