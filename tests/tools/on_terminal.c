// SPDX-License-Identifier: GPL-2.0
/*
 * on_terminal COMMAND...: runs it with a terminal of its own, on which standard input
 * is typed. It ends as the command does, but fails if the terminal is left changed.
 */

#include "tool.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>

#define LOOK_MS	20

int main(int argc, char **argv)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	int status, terminal, keyboard = must_open("/dev/ptmx", O_RDWR | O_CLOEXEC);
	struct termios before = {}, after = {};
	char typed[TEXT_SIZE];
	ssize_t count;
	pid_t child;

	expect(argc > 1 && !unlockpt(keyboard), "a command and a terminal");
	terminal = must_open(ptsname(keyboard), O_RDWR | O_NOCTTY);
	tcgetattr(terminal, &before);

	child = fork();
	expect(child >= 0, "a child");
	if (!child) {
		/* A shell starts a background job with these ignored. */
		signal(SIGINT, SIG_DFL);
		signal(SIGQUIT, SIG_DFL);
		setsid();
		ioctl(terminal, TIOCSCTTY, 0);
		dup2(terminal, STDIN_FILENO);
		execvp(argv[1], argv + 1);
		err(1, "%s", argv[1]);
	}

	while (!waitpid(child, &status, WNOHANG)) {
		if (poll(&input, 1, LOOK_MS) <= 0)
			continue;
		count = read(input.fd, typed, sizeof(typed));
		if (count <= 0)
			input.fd = -1;
		else
			expect(write(keyboard, typed, count) == count, "keys to be typed");
	}

	tcgetattr(terminal, &after);
	expect(!memcmp(&before, &after, sizeof(before)), "the terminal as it was");
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
