// SPDX-License-Identifier: GPL-2.0
/*
 * crowd SEED CYCLES DRIVER DEVICE: unbinds and binds a 20x4 while eight writers,
 * eight readers and eight writers of attributes use it.
 */

#include "tool.h"

#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>

#define EACH		8
#define COLUMNS		20
#define WHOLE_WRITE	4096

static struct {
	atomic_int stop, writes, reads, stores, refusals;
} *shared;

static void count(atomic_int *successes, int succeeded)
{
	expect(succeeded || errno == ENODEV || errno == ENOENT || errno == ENXIO,
	       "success, or no device");
	++*(succeeded ? successes : &shared->refusals);
}

/* Two rows of "!", which only a torn write lets anybody see, and then of one letter. */
static void write_screens(int number)
{
	int i, fd = open(number % 4 ? "/dev/lcd0" : "/dev/lcd", O_WRONLY | number % 2 * O_NONBLOCK);
	char text[WHOLE_WRITE], row[COLUMNS + 1] = "", last[64];

	memset(text, '\r', sizeof(text));
	memset(row, '!', COLUMNS);
	memcpy(text, last, sprintf(last, "\033[H%s\n%s", row, row));
	memset(row, 'A' + number, COLUMNS);
	i = sprintf(last, "\033[H%s\n%s", row, row);
	memcpy(text + sizeof(text) - i, last, i);

	for (i = 0; i < 3; i++)
		count(&shared->writes, fd >= 0 && write(fd, text, sizeof(text)) == sizeof(text));
	close(fd);
}

static void read_screens(int number)
{
	int fd = open("/dev/lcd0", O_RDONLY);
	char text[TEXT_SIZE] = "";
	int ok = fd >= 0 && read(fd, text, 7) == 7 && read(fd, text + 7, sizeof(text) - 8) > 0;
	const char alike[] = { *text, '\n', '\0' };

	count(&shared->reads, ok);
	close(fd);
	if (ok && (*text == '!' || strspn(text, alike) < 2 * (COLUMNS + 1)))
		errx(1, "FAIL: a torn write:\n%s", text);
	expect(!strchr(sim_read("glass"), '!'), "no torn write on the glass");
}

static void write_attributes(int number)
{
	static const char * const stores[][2] = {
		{ LCD_DIR "cursor", "1" }, { LCD_DIR "cursor", "0" }, { LCD_DIR "blink", "1" },
		{ LCD_DIR "backlight", "0" }, { LCD_DIR "position", "3 2" },
		{ LCD_DIR "glyph1", "1f 00 1f" }, { LCD_DIR "glyph1", "\n" },
		{ LCD_DIR "line2", "æøå" }, { LCD_DIR "rom", "a02" }, { LCD_DIR "reset", "1" },
		{ LCD_DIR "line3", "a marquee that is wider than its row" },
		{ LCD_DIR "scroll_step_ms", "20" }, { LCD_DIR "refresh_ms", "50" },
	};
	const char * const *store = stores[below(ARRAY_SIZE(stores))];
	int fd = open(store[0], O_WRONLY);

	count(&shared->stores, fd >= 0 && write(fd, store[1], strlen(store[1])) > 0);
	close(fd);
}

static void start(void (*role)(int number), int number)
{
	int seed = rand();
	pid_t pid = fork();

	expect(pid >= 0, "a process");
	if (pid)
		return;

	srand(seed);
	while (!shared->stop) {
		role(number);
		usleep(below(200000));
	}
	exit(0);
}

static void tell_driver(char **argv, const char *what)
{
	char path[128];

	snprintf(path, sizeof(path), "%s/%s", argv[3], what);
	put(path, argv[4]);
}

int main(int argc, char **argv)
{
	int i, status;

	expect(argc == 5, "a seed, a count, a driver and a device");
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	srand(atoi(argv[1]));
	for (i = 0; i < EACH; i++) {
		start(write_screens, i);
		start(read_screens, i);
		start(write_attributes, i);
	}

	setlinebuf(stdout);
	for (i = 1; i <= atoi(argv[2]); i++) {
		usleep(below(500000));
		tell_driver(argv, "unbind");
		tell_driver(argv, "bind");
		if (i % 5 == 0)
			printf("%d cycles: %d writes, %d reads, %d stores, %d without a device\n",
			       i, shared->writes, shared->reads, shared->stores, shared->refusals);
	}

	shared->stop = 1;
	while (wait(&status) > 0)
		expect(!status, "every user to succeed");
	expect(shared->writes && shared->reads && shared->stores && shared->refusals,
	       "users to have met both a panel and none");

	put("/dev/lcd0", "\fstill\nworks");
	expect_glass("still|works||");
	return 0;
}
