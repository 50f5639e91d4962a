# SPDX-License-Identifier: GPL-2.0

obj-m += hd44780.o

hd44780-y := main.o $(addprefix src/, \
	audit.o bus_gpio.o charset.o config.o controller.o debugfs.o file.o font.o \
	frame.o geometry.o glyph.o link.o marquee.o nodes.o painter.o parser.o rom.o \
	screen.o sysfs.o sysfs_content.o terminal.o text.o update.o utf8.o)
hd44780-$(if $(CONFIG_I2C),y) += src/bus_pcf8574.o

# No part of hd44780.o can itself be called hd44780.o.
$(obj)/main.o: $(obj)/%.o: $(src)/hd44780.c FORCE
	$(call if_changed_rule,cc_o_c)
	$(call cmd,force_checksrc)

quiet_cmd_font = FONT    $@
      cmd_font = LC_ALL=C $(AWK) -f $(real-prereqs) > $@

$(obj)/src/font_table.h: $(src)/src/font.awk $(src)/src/font.txt FORCE
	$(call if_changed,font)

$(obj)/src/font.o: $(obj)/src/font_table.h
CFLAGS_src/font.o := -I$(obj)/src
targets += src/font_table.h
