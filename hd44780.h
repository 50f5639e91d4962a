/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_H
#define HD44780_H

#endif
