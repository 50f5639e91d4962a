# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Which packages have the headers of the kernel $RELEASE.

has_package() {
	[[ $(dpkg-query -Wf '${db:Status-Status}' "$1" 2>&1) == installed ]]
}

apt_offers() {
	[[ $(apt-cache show "$1" 2>&1) == *$'\nFilename: '* ]]
}

# twin_of PACKAGE VERSION: the headers for that linux-image package, if apt has them.
# At any other version they would be for another kernel, or would bring one.
twin_of() {
	local twin=${1/image/headers}=$2

	if apt_offers "$twin"; then echo "$twin"; fi
}

# For the metapackage that brought the kernel, so that later kernels come with their headers.
twins_of_metapackages() {
	local name version depends

	dpkg-query -Wf '${Package} ${Version} ${Depends}\n' 'linux-image-*' 2>/dev/null |
		while read -r name version depends; do
			[[ " ${depends//,/ } " != *" linux-image-$RELEASE "* ]] || twin_of "$name" "$version"
		done || true
}

# Armbian names the package by branch and family, as in linux-image-current-sunxi64.
twin_of_owner() {
	local owner

	owner=$(dpkg-query -S "/boot/vmlinuz-$RELEASE" 2>/dev/null | grep -o '^linux-image-[^:,]*') ||
		return 0
	twin_of "$owner" "$(dpkg-query -Wf '${Version}' "$owner")"
}

headers_packages() {
	if apt_offers "linux-headers-$RELEASE"; then
		echo "linux-headers-$RELEASE"
		twins_of_metapackages
	elif has_package raspberrypi-kernel; then
		echo raspberrypi-kernel-headers
	else
		twin_of_owner
	fi
}
