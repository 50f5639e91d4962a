/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <err.h>
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXIT_FAULT	1
#define EXIT_USAGE	2

#define BIT(n)		(1U << (n))

/* A new string, as printf() would print it. Most are kept until the program ends. */
#define format(...) ({						\
	char *formatted;					\
								\
	if (asprintf(&formatted, __VA_ARGS__) < 0)		\
		errx(EXIT_FAULT, "out of memory");		\
	formatted;						\
})

bool exists(const char *path);
char *read_file(const char *path, size_t *length);
char *read_value(const char *path);
int write_value(const char *path, const char *text);
char *link_name(const char *path);
int read_cells(const char *path, unsigned int *cells, int most);

FILE *open_text(char **text, size_t *length);
char *trim(char *text);
bool starts_with(const char *text, const char *start);
size_t byte_order_mark_length(const char *text);
bool continues_character(char byte);
bool parse_number(const char *text, int base, int least, int most, int *number);

bool run(char *command);
void need_root(const char *command);

#endif
