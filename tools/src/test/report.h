/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <stdbool.h>

/* A line of the report. With a @cause, the check has failed. */
void report(const char *check, const char *result, const char *cause);

/* Returns whether a check has failed. */
bool print_report(void);

#endif
