/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the programs that tests run in the guest. */
#ifndef TOOL_H
#define TOOL_H

#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define LCD_DIR		"/sys/class/hd44780/lcd0/"
#define TEXT_SIZE	4096

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline void expect(int holds, const char *what)
{
	if (!holds)
		errx(1, "FAIL: expected %s (errno: %s)", what, strerror(errno));
}

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static inline void must_write(int fd, const char *text)
{
	expect(write(fd, text, strlen(text)) == (ssize_t)strlen(text), "a whole write");
}

static inline void put(const char *path, const char *text)
{
	int fd = must_open(path, O_WRONLY);

	must_write(fd, text);
	close(fd);
}

static inline int below(int limit)
{
	return rand() % limit;
}

static inline long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

/* A file of the simulated panel that $SIM names. */
static inline int sim_open(const char *name, int flags)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", getenv("SIM"), name);
	return must_open(path, flags);
}

/* Without its last newline; valid until the next call. */
static inline const char *sim_read(const char *name)
{
	static char text[TEXT_SIZE];
	int fd = sim_open(name, O_RDONLY);
	ssize_t length = read(fd, text, sizeof(text));

	expect(length > 0, "text from the simulator");
	text[length - 1] = '\0';
	close(fd);
	return text;
}

static inline void sim_tell(const char *command)
{
	int fd = sim_open("control", O_WRONLY);

	must_write(fd, command);
	close(fd);
}

static inline long long sim_value(const char *name)
{
	const char *line;
	char key[64];

	snprintf(key, sizeof(key), "\n%s=", name);
	line = strstr(sim_read("state"), key);
	expect(!!line, name);
	return atoll(line + strlen(key));
}

static inline void expect_glass(const char *wanted)
{
	const char *glass = sim_read("glass");

	if (strcmp(glass, wanted))
		errx(1, "FAIL: the glass is '%s', expected '%s'", glass, wanted);
}

#endif
