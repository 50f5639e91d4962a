/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_WORKER_H
#define HD44780_WORKER_H

int hd44780_run_in_worker(int (*function)(void *data), void *data);

#endif
