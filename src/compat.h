/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels that this builds on, from 6.1 onwards. */
#ifndef HD44780_COMPAT_H
#define HD44780_COMPAT_H

#include <linux/version.h>

/* From 7.0 kernel.h no longer brings in hex_to_bin(); 6.1 has no hex.h. */
#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#endif

/* The member of struct i2c_driver whose probe takes the client alone. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define HD44780_I2C_PROBE	probe_new
#else
#define HD44780_I2C_PROBE	probe
#endif

#endif
