/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "common/command.h"
#include "keys/source.h"

#define EXIT_BACK	3
#define EXIT_TIMEOUT	124

enum wait_result { GOT_KEY, GOT_DUE, GOT_TIMEOUT, GOT_HANGUP };

/* --keys and --timeout */
extern const struct command_option reader_options[];

bool reader_takes_stdin(void);
void reader_open(void);
enum wait_result reader_wait(int output, long long due, enum key *key);

#endif
