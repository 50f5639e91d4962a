#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Runs once in the guest, to finish what root.sh unpacked.

set -e

echo '127.0.0.1 localhost board' >/etc/hosts
echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/unsafe-io
printf '#!/bin/sh\nexit 101\n' >/usr/sbin/policy-rc.d
chmod +x /usr/sbin/policy-rc.d
ln -s mawk /usr/bin/awk

dpkg --force-depends --configure base-passwd base-files
dpkg --configure --pending
[[ -z $(dpkg --audit) ]]

useradd --create-home member
useradd --create-home stranger
cat >/etc/sudoers.d/member <<-EOT
	Defaults secure_path=$PATH
	Defaults !use_pty
	member ALL=NOPASSWD: ALL
EOT
