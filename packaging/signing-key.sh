#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Prints the certificate that Secure Boot must know for DKMS's modules to load.

mok_signing_key='' mok_certificate=''
for file in /etc/os-release /etc/dkms/framework.conf /etc/dkms/framework.conf.d/*.conf; do
	# shellcheck disable=SC1090
	[[ ! -f $file ]] || . "$file"
done

if [[ ! $mok_signing_key && "${ID:-} ${ID_LIKE:-}" == *ubuntu* ]]; then
	echo /var/lib/shim-signed/mok/MOK.der
else
	echo "${mok_certificate:-/var/lib/dkms/mok.pub}"
fi
