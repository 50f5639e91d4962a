// SPDX-License-Identifier: GPL-2.0
/* What the sources of keys have in common. */

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "common/strings.h"
#include "keys/source.h"

/* A reader that is just ending may hold a device for a moment longer. */
#define CLAIM_TRIES	20
#define CLAIM_PAUSE_US	10000

const char * const key_names[KEYS_ENDED] = {
	[UP] = "up", [DOWN] = "down", [LEFT] = "left", [RIGHT] = "right",
	[SELECT] = "select", [BACK] = "back",
};

/* Returns a zeroed structure of @size bytes, which starts with a struct source. */
void *source_add(struct sources *sources, size_t size, enum key (*read)(struct source *source),
		 int fd)
{
	struct source *source = zeroed(1, size);

	if (sources->count == MAX_SOURCES)
		errx(EXIT_FAULT, "more than %d devices have keys. Choose some with --keys",
		     MAX_SOURCES);

	*source = (struct source){ .read = read, .fd = fd, .due = NEVER };
	sources->at[sources->count++] = source;
	return source;
}

bool source_is_readable(const struct source *source, int within_ms)
{
	struct pollfd file = { .fd = source->fd, .events = POLLIN };

	return poll(&file, 1, within_ms) > 0;
}

/* Follows a failed attempt to get keys for this program alone. Exits unless another may work. */
void source_claim_failed(const char *path, int tries)
{
	if (errno != EBUSY && errno != EWOULDBLOCK)
		err(EXIT_FAULT, "cannot take the keys of %s", path);
	if (tries == CLAIM_TRIES)
		errx(EXIT_FAULT, "another program holds the keys of %s. End it, or use --keys",
		     path);
	usleep(CLAIM_PAUSE_US);
}

/* Returns -1 after a warning, since the keys that the user means may be on another device. */
int source_open_unasked(const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		warnx("the keys of %s are for the group lcd. Use sudo, or log in again after: %s",
		      path, "sudo usermod -aG lcd $USER");
	else if (fd < 0)
		warn("cannot open %s", path);
	return fd;
}
