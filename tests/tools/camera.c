// SPDX-License-Identifier: GPL-2.0
/*
 * camera MILLISECONDS COMMAND [KEY...]: runs a shell command on a terminal of
 * its own for that long, presses one key each second, and reports each change
 * of the glass. Then it ends whatever the command has left running.
 */
#include "tool.h"

#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#define LOOK_EVERY_MS	50
#define KEY_EVERY_MS	1000

static pid_t start(const char *command, int *terminal)
{
	pid_t child = forkpty(terminal, NULL, NULL, NULL);

	expect(child >= 0, "a terminal");
	if (child) {
		fcntl(*terminal, F_SETFL, O_NONBLOCK);
		return child;
	}
	if (system(command) < 0)
		err(1, "sh");
	/* The end of this process would hang up on the command's background jobs. */
	for (;;)
		pause();
}

static void sleep_until(long long ns)
{
	struct timespec until = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}

/* As one line: the time, the simulator's JSON, and in hex what the device reads as. */
static void report(int ms, const char *json)
{
	unsigned char text[TEXT_SIZE];
	int fd = must_open("/dev/lcd0", O_RDONLY);
	ssize_t i, length = read(fd, text, sizeof(text));

	close(fd);
	printf("@@ glass %d %s ", ms, json);
	for (i = 0; i < length; i++)
		printf("%02x", text[i]);
	putchar('\n');
}

int main(int argc, char **argv)
{
	static char output[1 << 20];
	char seen[TEXT_SIZE] = "", ignored[TEXT_SIZE];
	char **key = argv + 3;
	int ms, terminal;
	long long began;
	const char *json;
	pid_t child;

	expect(argc >= 3, "a time and a command");
	/* Writing to the console would delay the next look. */
	setvbuf(stdout, output, _IOFBF, sizeof(output));
	began = now_ns();
	child = start(argv[2], &terminal);

	for (ms = LOOK_EVERY_MS; ms <= atoi(argv[1]); ms += LOOK_EVERY_MS) {
		sleep_until(began + ms * 1000000LL);
		json = sim_read("json");
		if (strcmp(json, seen))
			report(ms, json);
		snprintf(seen, sizeof(seen), "%s", json);

		if (*key && ms % KEY_EVERY_MS == 0)
			must_write(terminal, *key++);
		while (read(terminal, ignored, sizeof(ignored)) > 0)
			;
	}
	kill(-child, SIGKILL);
	waitpid(child, NULL, 0);
	return 0;
}
