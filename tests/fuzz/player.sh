#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Builds player.c as build/player/player.

# shellcheck source=tests/fuzz/host.sh
. "$(dirname "$0")/host.sh"

host_objects player -O0
host_cc -o player.new "$TOP/tests/fuzz/player.c" ./*.o
# Another test may be running the old one.
mv player.new player
