/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BUTTONS_H
#define LCDCTL_BUTTONS_H

#include "keys/source.h"

/**
 * struct buttons - those of one device that are held down
 * @arrow: the newest arrow, or NO_KEY
 * @repeat_at: when it repeats, or NEVER
 * @back_at: when select has been held long enough to mean back, or NEVER
 */
struct buttons {
	enum key arrow;
	long long repeat_at, back_at;
};

void buttons_forget(struct buttons *buttons);
long long buttons_due(const struct buttons *buttons);

/* Each returns the key that this makes, or NO_KEY. */
enum key buttons_press(struct buttons *buttons, enum key key, long long at);
enum key buttons_release(struct buttons *buttons, enum key key, long long at);
enum key buttons_hold(struct buttons *buttons, long long now);

#endif
