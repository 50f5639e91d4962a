/* SPDX-License-Identifier: GPL-2.0 */
/* Between the terminal and the files that carry out its escapes. */
#ifndef HD44780_ESCAPES_H
#define HD44780_ESCAPES_H

#include "text/terminal.h"

void hd44780_terminal_print(struct hd44780_terminal *terminal, u32 ch);
void hd44780_terminal_index(struct hd44780_terminal *terminal);
void hd44780_terminal_reset(struct hd44780_terminal *terminal);

/* Each of these returns whether it moved the cursor or changed cells. */
bool hd44780_ansi_escape(struct hd44780_terminal *terminal, u32 final);
bool hd44780_ansi_csi(struct hd44780_terminal *terminal, const struct hd44780_token *token);
bool hd44780_ansi_insert_rows(struct hd44780_terminal *terminal, int count);
bool hd44780_charlcd_letter(struct hd44780_terminal *terminal, u32 letter);

void hd44780_ansi_private_mode(struct hd44780_terminal *terminal,
			       const struct hd44780_token *token);
u32 hd44780_ansi_line_drawing(u32 ch);
void hd44780_charlcd_goto(struct hd44780_terminal *terminal, int x, int y);

#endif
