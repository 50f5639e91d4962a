/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels that this builds on, from 6.1 onwards. */
#ifndef HD44780_COMPAT_H
#define HD44780_COMPAT_H

#include <linux/version.h>

/* kernel.h no longer brings in hex_to_bin(). */
#if LINUX_VERSION_MAJOR >= 7
#include <linux/hex.h>
#endif

/* The member of struct i2c_driver whose probe takes the client alone. */
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 3
#define HD44780_I2C_PROBE	probe_new
#else
#define HD44780_I2C_PROBE	probe
#endif

/* Splices from a file by way of its read_iter(). */
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 5
#define hd44780_splice_read	generic_file_splice_read
#else
#define hd44780_splice_read	copy_splice_read
#endif

/* The device whose driver provides a line. */
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 7
#define hd44780_gpio_provider(line)	(gpiod_to_chip(line)->parent)
#else
#define hd44780_gpio_provider(line)	(gpio_device_to_device(gpiod_to_gpio_device(line))->parent)
#endif

#endif
