/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_WAIT_H
#define HD44780_WAIT_H

#include <linux/ktime.h>

/* For the waits of initialisation and other long ones, which may end a little late. */
void hd44780_sleep_us(unsigned int us);
void hd44780_sleep_until(ktime_t time);

/* For the wait after each byte, where lateness adds up. */
void hd44780_wait_until(ktime_t time);

#endif
