/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_STRINGS_H
#define LCDCTL_STRINGS_H

#include "lcdctl.h"

/* A new string, as printf() would print it. Most are kept until the program ends. */
__printf(1, 2) char *format(const char *layout, ...);

void *zeroed(size_t count, size_t size);
void *resize(void *array, size_t count, size_t size);
FILE *open_text(char **text, size_t *length);
char *trim(char *text);
bool starts_with(const char *text, const char *start);
size_t byte_order_mark_length(const char *text);
bool continues_character(char byte);
bool parse_number(const char *text, int base, int least, int most, int *number);

#endif
