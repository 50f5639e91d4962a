/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include <limits.h>
#include <time.h>

#include "lcdctl.h"

/* Moments are milliseconds since some start, or this. */
#define NEVER	LLONG_MAX

static inline long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* The timeout with which poll() waits until @moment. */
static inline int ms_until(long long moment)
{
	return moment == NEVER ? -1 : clamp(moment - now_ms(), 0, INT_MAX);
}

#endif
