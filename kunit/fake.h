/* SPDX-License-Identifier: GPL-2.0 */
/* Included before the driver's sources, to give them the rig's clock and lines. */
#ifndef FAKE_H
#define FAKE_H

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/sched.h>

#include "compat.h"

ktime_t rig_clock(void);
void rig_delay(u64 ns);
unsigned int rig_timer_resolution(void);
int rig_sleep_until(ktime_t *time, enum hrtimer_mode mode);
void rig_sleep_range(unsigned long least_us, unsigned long most_us);
void *rig_alloc(struct device *dev, size_t size, gfp_t flags);

struct gpio_descs *rig_get_lines(struct device *dev, const char *name, enum gpiod_flags flags);
struct gpio_desc *rig_get_line(struct device *dev, const char *name, enum gpiod_flags flags);
int rig_input(struct gpio_desc *line);
int rig_output(struct gpio_desc *line, int level);
int rig_get(struct gpio_desc *line);
int rig_read_back(struct gpio_desc *line);
int rig_configure(struct gpio_desc *line, unsigned long config);
void rig_set(struct gpio_desc *line, int level);
int rig_get_array(unsigned int count, struct gpio_desc **lines, void *info, unsigned long *levels);
int rig_set_array(unsigned int count, struct gpio_desc **lines, void *info, unsigned long *levels);

#undef hd44780_gpio_provider
#undef hrtimer_resolution
#undef ndelay
#undef __set_current_state
#define __set_current_state(...)	barrier()
#define schedule_hrtimeout		rig_sleep_until
#define hd44780_gpio_provider(...)	NULL
#define usleep_range			rig_sleep_range
#define ndelay				rig_delay
#define hrtimer_resolution		rig_timer_resolution()
#define ktime_get			rig_clock
#define devm_kzalloc			rig_alloc
#define devm_gpiod_get			rig_get_line
#define devm_gpiod_get_optional		rig_get_line
#define devm_gpiod_get_array		rig_get_lines
#define gpiod_cansleep(...)		false
#define gpiod_is_active_low(...)	false
#define gpiod_set_config		rig_configure
#define gpiod_get_raw_value		rig_read_back
#define gpiod_direction_input		rig_input
#define gpiod_direction_output		rig_output
#define gpiod_get_value_cansleep	rig_get
#define gpiod_set_value			rig_set
#define gpiod_set_value_cansleep	rig_set
#define gpiod_get_array_value_cansleep	rig_get_array
#define gpiod_set_array_value		rig_set_array
#define gpiod_set_array_value_cansleep	rig_set_array

#endif
