// SPDX-License-Identifier: GPL-2.0
/*
 * What holding a button means: an arrow repeats, and select becomes back. A button that
 * was down before the command began means nothing, so one press never acts in two menus.
 */

#include "keys/buttons.h"

#define BACK_MS		1000
#define FIRST_REPEAT_MS	500
#define REPEAT_MS	100

void buttons_forget(struct buttons *buttons)
{
	*buttons = (struct buttons){ NO_KEY, NEVER, NEVER };
}

/* When buttons_hold() has its next key. */
long long buttons_due(const struct buttons *buttons)
{
	return min(buttons->repeat_at, buttons->back_at);
}

enum key buttons_press(struct buttons *buttons, enum key key, long long at)
{
	if (key == SELECT) {
		buttons->back_at = at + BACK_MS;
		return NO_KEY;
	}
	if (key != BACK) {
		buttons->arrow = key;
		buttons->repeat_at = at + FIRST_REPEAT_MS;
	}
	return key;
}

enum key buttons_release(struct buttons *buttons, enum key key, long long at)
{
	long long back_at = buttons->back_at;

	if (key == buttons->arrow) {
		buttons->arrow = NO_KEY;
		buttons->repeat_at = NEVER;
	}
	if (key != SELECT || back_at == NEVER)
		return NO_KEY;

	buttons->back_at = NEVER;
	return at < back_at ? SELECT : BACK;
}

enum key buttons_hold(struct buttons *buttons, long long now)
{
	if (now >= buttons->back_at) {
		buttons->back_at = NEVER;
		return BACK;
	}
	if (now >= buttons->repeat_at) {
		buttons->repeat_at = now + REPEAT_MS;
		return buttons->arrow;
	}
	return NO_KEY;
}
