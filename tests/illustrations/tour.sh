# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# What the picture at the top of the README shows.

printf 'æøå ÆØÅ ♥ 21.5°C\nHello, Linux!' >/dev/lcd0
