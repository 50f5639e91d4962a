/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ITEMS_H
#define LCDCTL_ITEMS_H

#include "lcdctl.h"

/**
 * struct items - what a menu offers; starts zeroed
 * @at: each as it was given
 * @count: how many there are
 * @bytes: of all of them
 */
struct items {
	char **at;
	int count;
	size_t bytes;
};

void items_add(struct items *items, const char *text);
void items_read(struct items *items);
int items_find(const struct items *items, const char *text);

#endif
