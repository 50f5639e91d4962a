// SPDX-License-Identifier: GPL-2.0
/*
 * windows calls: what a shell cannot ask of a window on the 16x2 rw4-16x2.
 * windows hold COUNT: holds that many windows, each a # in the first row, until it is killed.
 * windows crowd SEED CYCLES DRIVER DEVICE: kills writers that have windows on a
 * 20x4, while the panel suffers faults and is unbound.
 */

#include "tool.h"

#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

/* Together more than can have a window. */
#define WRITERS		20
#define IDLE_WINDOWS	240

#define KILLS		10
#define SECOND		1000000

static void expect_size(int fd, int columns, int rows)
{
	struct winsize size;

	expect(!ioctl(fd, TIOCGWINSZ, &size), "a size");
	expect(size.ws_col == columns && size.ws_row == rows, "the size of the window");
}

static void calls(void)
{
	int fd = must_open("/dev/lcd0", O_RDWR | O_NONBLOCK);
	struct pollfd lcd = { .fd = fd, .events = POLLIN | POLLOUT };
	static char two_chunks[2 * TEXT_SIZE];

	put("/dev/lcd0", "\f0123456789abcdef");
	expect_size(fd, 16, 2);
	must_write(fd, "\033[=2;3w");
	expect_size(fd, 14, 1);
	must_write(fd, "\033[=;12;9;3wab");
	expect_size(fd, 3, 2);
	expect(lseek(fd, 5, SEEK_SET) == 5, "a seek");
	must_write(fd, "c");
	expect(poll(&lcd, 1, 0) == 1 && lcd.revents == (POLLIN | POLLOUT), "a ready panel");
	expect(!fsync(fd), "fsync to succeed");
	expect_glass("0123456789aab ef|            c");

	close(fd);
	usleep(SECOND / 10);
	expect_glass("0123456789abcdef|");

	fd = must_open("/dev/lcd0", O_WRONLY);
	memset(two_chunks, '\r', TEXT_SIZE);
	snprintf(two_chunks + TEXT_SIZE, TEXT_SIZE, "\033[HX\033[=3wlost");
	expect(write(fd, two_chunks, strlen(two_chunks)) < 0 && errno == ERANGE, "ERANGE");
	expect_glass("X123456789abcdef|");

	must_write(fd, "\033[=2wleft");
	if (!fork()) {
		usleep(SECOND / 10);
		put("/sys/bus/platform/drivers/hd44780/unbind", "rw4-16x2");
		exit(0);
	}
	lcd = (struct pollfd){ .fd = fd };
	expect(poll(&lcd, 1, 5000) == 1 && lcd.revents & POLLHUP, "POLLHUP");
	wait(NULL);
}

static void open_windows(int *fds, int count)
{
	char text[32];

	while (count--) {
		fds[count] = must_open("/dev/lcd0", O_WRONLY | O_NONBLOCK);
		sprintf(text, "\033[=1;%d;1;1w#", 1 + count % 15);
		if (write(fds[count], text, strlen(text)) < 0)
			expect(errno == ENOSPC || errno == EIO, "a known error");
	}
}

static void close_windows(const int *fds, int count)
{
	while (count--)
		close(fds[count]);
}

static void hold(int count)
{
	open_windows(calloc(count, sizeof(int)), count);
	pause();
}

static void write_until_killed(int number)
{
	char text[64];
	int fd = -1;

	for (;;) {
		if (fd < 0 || !below(8)) {
			close(fd);
			fd = open("/dev/lcd0", O_WRONLY | number % 2 * O_NONBLOCK);
		}
		sprintf(text, "\033[=%d;%d;%d;%dw\033[LC%d æøå", 1 + below(4), 1 + below(20),
			1 + below(4), 1 + below(20), number);
		if (fd >= 0 && write(fd, text, strlen(text)) < 0)
			expect(errno == ENOSPC || errno == EIO || errno == ENODEV, "a known error");
		usleep(below(SECOND / 2));
	}
}

static pid_t start_writer(int number)
{
	int seed = rand();
	pid_t pid = fork();

	expect(pid >= 0, "a process");
	if (!pid) {
		srand(seed);
		closefrom(STDERR_FILENO + 1);
		write_until_killed(number);
	}
	return pid;
}

static void kill_writer(pid_t pid)
{
	int status;

	kill(pid, SIGKILL);
	expect(waitpid(pid, &status, 0) == pid && WIFSIGNALED(status), "a writer to have lived");
}

static void tell_driver(char **args, const char *what)
{
	char path[128];

	snprintf(path, sizeof(path), "%s/%s", args[2], what);
	put(path, args[3]);
}

/* A lost panel keeps the text for its return. */
static void write_or_lose(int fd, const char *text)
{
	expect(write(fd, text, strlen(text)) > 0 || errno == EIO, "success or EIO");
}

/* This guest runs on the host's clock, so it waits far longer than a repair takes. */
static void await_glass(const char *wanted)
{
	int i;

	for (i = 0; i < 600 && strcmp(sim_read("glass"), wanted); i++)
		usleep(SECOND / 10);
	expect_glass(wanted);
}

static void crowd(char **args)
{
	static const char * const faults[] = { "stray-strobe", "lost-strobe", "power-cut" };
	int cycle, i, victim, fd, idle[IDLE_WINDOWS];
	pid_t writers[WRITERS];

	srand(atoi(args[0]));
	for (i = 0; i < WRITERS; i++)
		writers[i] = start_writer(i);

	for (cycle = 1; cycle <= atoi(args[1]); cycle++) {
		tell_driver(args, "unbind");
		tell_driver(args, "bind");
		open_windows(idle, IDLE_WINDOWS);
		for (i = 0; i < KILLS; i++) {
			usleep(below(SECOND / 10));
			if (!below(KILLS / 2))
				sim_tell(faults[below(ARRAY_SIZE(faults))]);
			victim = below(WRITERS);
			kill_writer(writers[victim]);
			writers[victim] = start_writer(victim);
		}
		close_windows(idle, IDLE_WINDOWS);
		if (cycle % 5 == 0)
			dprintf(STDOUT_FILENO, "%d cycles\n", cycle);
	}

	fd = must_open("/dev/lcd0", O_WRONLY);
	write_or_lose(fd, "\funder\nthem all");
	for (i = 0; i < WRITERS; i++)
		kill_writer(writers[i]);
	await_glass("under|them all||");
	write_or_lose(fd, "\033[=4wthe last");
	await_glass("under|them all||the last");
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "calls"))
		calls();
	else if (argc == 3 && !strcmp(argv[1], "hold"))
		hold(atoi(argv[2]));
	else if (argc == 6 && !strcmp(argv[1], "crowd"))
		crowd(argv + 2);
	else
		errx(1, "unknown check");
	return 0;
}
