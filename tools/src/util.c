// SPDX-License-Identifier: GPL-2.0
/* Small files, strings and other programs. */

#include <arpa/inet.h>
#include <ctype.h>
#include <fcntl.h>
#include <stdint.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define MAX_WORDS	24

bool exists(const char *path)
{
	return !access(path, F_OK);
}

/* Returns NULL, with errno set, on failure. A NUL follows the content. */
char *read_file(const char *path, size_t *length)
{
	FILE *in = fopen(path, "re"), *out;
	int byte, error;
	char *text;

	if (!in)
		return NULL;

	out = open_text(&text, length);
	while ((byte = getc(in)) != EOF)
		putc(byte, out);
	error = ferror(in) ? errno : 0;
	fclose(in);
	fclose(out);
	if (!error)
		return text;

	free(text);
	errno = error;
	return NULL;
}

/* An attribute without its last newline, or NULL. */
char *read_value(const char *path)
{
	size_t length;
	char *text = read_file(path, &length);

	if (text && length && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

/* In one write, as echo would. Returns 0 or an errno. */
int write_value(const char *path, const char *text)
{
	int error = 0, fd = open(path, O_WRONLY | O_CLOEXEC);
	char *line;

	if (fd < 0)
		return errno;

	line = format("%s\n", text);
	if (write(fd, line, strlen(line)) < 0)
		error = errno;
	free(line);
	close(fd);
	return error;
}

/* The last part of where @path leads, or NULL. */
char *link_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? strrchr(target, '/') + 1 : NULL;
}

/* Returns how many numbers a devicetree property has given; 0 if there is no such. */
int read_cells(const char *path, unsigned int *cells, int most)
{
	FILE *in = fopen(path, "re");
	uint32_t cell;
	int count = 0;

	if (!in)
		return 0;
	while (count < most && fread(&cell, sizeof(cell), 1, in) == 1)
		cells[count++] = ntohl(cell);
	fclose(in);
	return count;
}

/* What is printed to the stream is in *@text after fclose(). */
FILE *open_text(char **text, size_t *length)
{
	FILE *stream = open_memstream(text, length);

	if (!stream)
		errx(EXIT_FAULT, "out of memory");
	return stream;
}

char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';
	return text + strspn(text, " \t");
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* 0 if @text does not start with that of UTF-8. */
size_t byte_order_mark_length(const char *text)
{
	static const char mark[] = "\xef\xbb\xbf";

	return starts_with(text, mark) ? strlen(mark) : 0;
}

/* Whether @byte is a later one of a character in UTF-8. */
bool continues_character(char byte)
{
	return (byte & 0xc0) == 0x80;
}

bool parse_number(const char *text, int base, int least, int most, int *number)
{
	char *end;
	long value = strtol(text, &end, base);

	if (!isxdigit((unsigned char)*text) || *end || value < least || value > most)
		return false;
	*number = value;
	return true;
}

/* Runs a program, without a shell. @command is split at its spaces. */
bool run(char *command)
{
	char *words[MAX_WORDS + 1] = {};
	int count, status;
	pid_t child;

	for (count = 0; command && count < MAX_WORDS; count++)
		words[count] = strsep(&command, " ");

	fflush(stdout);
	child = fork();
	if (!child) {
		execvp(words[0], words);
		/* udev, and a plain su, leave the sbin folders out of PATH. */
		execv(format("/sbin/%s", words[0]), words);
		warn("cannot start %s", words[0]);
		_exit(EXIT_FAULT);
	}
	return child > 0 && TEMP_FAILURE_RETRY(waitpid(child, &status, 0)) == child && !status;
}

void need_root(const char *command)
{
	if (geteuid())
		errx(EXIT_FAULT, "this needs root: sudo lcdctl %s", command);
}
