/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_CP1252_H
#define HD44780_CP1252_H

#include <linux/types.h>

u32 hd44780_cp1252_decode(u8 byte);
u8 hd44780_cp1252_encode(u32 ch);

#endif
