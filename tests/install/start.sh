#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Runs /srv/test/main in the Debian root, reports its status and powers off.

export PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8
export DEBIAN_FRONTEND=noninteractive

bash /srv/test/main </dev/null
echo "@@ exit $?"
/srv/test/busybox mount -o remount,ro /
/srv/test/busybox poweroff -f
