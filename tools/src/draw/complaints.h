/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMPLAINTS_H
#define LCDCTL_COMPLAINTS_H

void complain_of_line(long long number, const char *text, const char *wrong);
void refuse_argument(const char *text, const char *wrong);

#endif
