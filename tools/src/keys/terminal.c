// SPDX-License-Identifier: GPL-2.0
/* The arrow keys, Enter and Escape of the terminal that the command runs in. */

#include <fcntl.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#include "keys/source.h"

#define ESC		0x1b

/* An ESC that nothing follows in this time is the Escape key. */
#define SEQUENCE_MS	100
#define SEQUENCE_BYTES	16

static int terminal;
static struct termios usual;

static void restore(void)
{
	tcsetattr(terminal, TCSANOW, &usual);
}

static void restore_and_die(int number)
{
	restore();
	signal(number, SIG_DFL);
	raise(number);
}

static void restore_at_any_end(void)
{
	static const int signals[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGABRT, SIGUSR1, SIGUSR2, SIGPIPE, SIGALRM, SIGTERM,
	};
	size_t i;

	atexit(restore);
	for (i = 0; i < ARRAY_SIZE(signals); i++)
		if (signal(signals[i], restore_and_die) == SIG_IGN)
			signal(signals[i], SIG_IGN);
}

/* One at a time, so that what is typed ahead is left for the next command. Or 0. */
static u8 read_byte(const struct source *source, int within_ms)
{
	u8 byte;

	if (!source_is_readable(source, within_ms))
		return 0;
	if (read(source->fd, &byte, 1) != 1)
		errx(EXIT_FAULT, "the terminal has gone");
	return byte;
}

/* An arrow is ESC [ A to ESC [ D, or has O for the bracket. Other keys have numbers too. */
static enum key read_sequence(const struct source *source)
{
	static const enum key arrows[] = { UP, DOWN, RIGHT, LEFT };
	u8 byte = read_byte(source, SEQUENCE_MS);
	int count = 0;

	if (!byte || byte == ESC)
		return BACK;
	if (byte != '[' && byte != 'O')
		return NO_KEY;

	/* On the Linux console F1 to F4 are ESC [ [ A to ESC [ [ D, whose letter is left over. */
	do {
		byte = read_byte(source, SEQUENCE_MS);
	} while (byte >= ' ' && byte < '@' && ++count < SEQUENCE_BYTES);
	return byte >= 'A' && byte <= 'D' ? arrows[byte - 'A'] : NO_KEY;
}

static enum key terminal_read(struct source *source)
{
	u8 byte = read_byte(source, 0);

	if (byte == ESC)
		return read_sequence(source);
	return byte == '\n' || byte == '\r' ? SELECT : NO_KEY;
}

/* Adds nothing without a terminal, or in the background, where reading would stop the program. */
void add_terminal(struct sources *sources)
{
	struct termios ours;

	terminal = open("/dev/tty", O_RDONLY | O_CLOEXEC);
	if (terminal < 0 || tcgetpgrp(terminal) != getpgrp() || tcgetattr(terminal, &usual))
		return;

	ours = usual;
	ours.c_lflag &= ~(ICANON | ECHO);
	ours.c_cc[VMIN] = 1;
	ours.c_cc[VTIME] = 0;
	/* Ctrl-Z would leave a menu on the glass that nothing answers. */
	ours.c_cc[VSUSP] = _POSIX_VDISABLE;

	restore_at_any_end();
	if (tcsetattr(terminal, TCSANOW, &ours))
		err(EXIT_FAULT, "cannot set up the terminal");
	source_add(sources, sizeof(struct source), terminal_read, terminal);
}
