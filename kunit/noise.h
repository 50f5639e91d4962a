/* SPDX-License-Identifier: GPL-2.0 */
#ifndef NOISE_H
#define NOISE_H

#include <linux/prandom.h>

static inline u32 noise_below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

void noise_stream(struct rnd_state *random, u8 *bytes, size_t count);
void noise_letters(struct rnd_state *random, char *text, unsigned int most);

#endif
