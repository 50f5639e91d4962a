#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# root.sh SUITE RELEASE prints the cache folder that holds root.img: that Debian
# for arm64 with that kernel, unpacked but not configured, since its programs
# may not run here. The packages that "make install" and the manual ask for are
# left in an apt source inside it.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=scripts/debian/apt.sh
. "$TOP/scripts/debian/apt.sh"

suite=$1 release=$2

# empty_package NAME FIELD...
empty_package() {
	mkdir -p meta/DEBIAN
	printf '%s\n' "Package: $1" "Version: 1" "Architecture: arm64" "Maintainer: none" \
		"Description: none" "${@:2}" >meta/DEBIAN/control
	dpkg-deb --build meta debs
}

download() {
	local image

	image=$(image_package "$suite/arm64" "$release")
	mkdir debs
	(cd debs && download_with_dependencies "$suite/arm64" '?essential' usr-is-merged mawk apt \
		systemd udev acl passwd sudo git ccache dosfstools tiny-initramfs dkms \
		make gcc libc6-dev python3 device-tree-compiler "$image" \
		"linux-headers-$release" libncurses6 libusb-1.0-0 libx11-6)
	(cd debs && private_apt "$suite/arm64" apt-get download lcdproc)
	# The guest boots with the test's own initramfs.
	rm debs/tiny-initramfs*
	# Debian's own metapackages may have moved on to a later release.
	empty_package linux-image-board "Depends: linux-image-$release | $image" \
		"Provides: linux-initramfs-tool"
	empty_package linux-headers-board "Depends: linux-headers-$release"
	# LCDproc's editor for /etc/LCDd.conf needs many Perl modules, and the recipe does not use it.
	empty_package no-editor "Provides: cme, libconfig-model-lcdproc-perl (= 99)"
}

# dpkg runs no other script while it unpacks.
drop_preinst() {
	local member

	rm -rf control
	dpkg-deb --control "$1" control
	[[ -e control/preinst ]] || return 0
	rm control/preinst
	member=$(ar t "$1" | grep '^control')
	tar -C control -caf "$member" .
	ar r "$1" "$member"
}

make_image() {
	local deb folder

	mkdir -p root/{usr/{bin,sbin,lib},srv/apt,etc/apt,var/lib/dpkg}
	for folder in bin sbin lib; do
		ln -s "usr/$folder" root
	done

	mv debs/{dkms,device-tree-compiler,lcdproc,linux-headers-{board,"$release"}}_* root/srv/apt
	(cd root/srv/apt && dpkg-scanpackages . >Packages)
	echo 'deb [trusted=yes] file:/srv/apt ./' >root/etc/apt/sources.list

	for deb in debs/*.deb; do
		drop_preinst "$deb"
	done
	# Emulated, depmod would take minutes over all the kernel's modules.
	PATH=$PATH:/usr/sbin:/sbin dpkg --root="$PWD/root" --log=/dev/null --no-triggers \
		--force-architecture,depends,unsafe-io --path-exclude='*/lib/modules/*.ko*' \
		--path-include='*/fs/fat/*' --path-include='*/nls_cp437.*' \
		--path-include='*/nls_ascii.*' --path-include='*/i2c-dev.*' \
		--path-include='*/net/dummy.*' --unpack debs/*.deb
	rm -f root/var/lib/dpkg/arch
	cp root/usr/share/base-passwd/passwd.master root/etc/passwd
	cp root/usr/share/base-passwd/group.master root/etc/group
	/sbin/mke2fs -q -t ext4 -d root root.img 3G
}

bootstrap() {
	download
	fakeroot bash -ec "$(declare -p release; declare -f drop_preinst make_image); make_image"
	find . -mindepth 1 -maxdepth 1 ! -name root.img -exec rm -r {} +
}

need binutils dpkg-dev e2fsprogs fakeroot xz-utils
sum=$(cat "$0" "$TOP/tests/install/configure.sh" | sha256sum)
cached "debian-$release-${sum:0:12}" "Unpacking Debian for arm64" bootstrap
