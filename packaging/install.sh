#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# install.sh install|uninstall: on this machine, through DKMS.
#
# It does without scripts/lib.sh, which would leave a build/ that root owns in
# the user's checkout.

set -euo pipefail
shopt -s inherit_errexit nullglob
umask 022
cd "$(dirname "$0")/.."

# Variables given to the project's Makefile must not reach the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL
PATH=$PATH:/usr/sbin:/sbin

# shellcheck source=dkms.conf
. ./dkms.conf
RELEASE=$(uname -r)
SHARE=/usr/local/share/hd44780
RULES=/usr/local/lib/udev/rules.d
OVERRIDE=/usr/share/dkms/modules_to_force_install/hd44780

die() {
	printf '%s\n' "$@" >&2
	exit 1
}

has_package() {
	[[ $(dpkg-query -Wf '${db:Status-Status}' "$1" 2>&1) == installed ]]
}

apt_offers() {
	[[ $(apt-cache show "$1" 2>&1) == *$'\nFilename: '* ]]
}

can_build_for() {
	[[ $1 =~ $BUILD_EXCLUSIVE_KERNEL && -e /lib/modules/$1/build/Makefile ]]
}

# The twin of the metapackage that brought the running kernel, so that later
# kernels come with their headers. At the same version, or it would bring one now.
headers_metapackages() {
	local name version depends

	dpkg-query -Wf '${Package} ${Version} ${Depends}\n' 'linux-image-*' 2>/dev/null |
		while read -r name version depends; do
			[[ " ${depends//,/ } " == *" linux-image-$RELEASE "* ]] || continue
			name=${name/image/headers}=$version
			if apt_offers "$name"; then echo "$name"; fi
		done || true
}

headers_packages() {
	if apt_offers "linux-headers-$RELEASE"; then
		echo "linux-headers-$RELEASE"
		headers_metapackages
	elif has_package raspberrypi-kernel; then
		echo raspberrypi-kernel-headers
	fi
}

install_tools() {
	local missing=()

	command -v dkms >/dev/null || missing+=(dkms)
	command -v dtc >/dev/null || missing+=(device-tree-compiler)
	if can_build_for "$RELEASE" && ((${#missing[@]} == 0)); then
		return
	fi
	command -v apt-get >/dev/null ||
		die "Install DKMS, dtc and the headers of Linux $RELEASE, then run this again."

	# One unreachable third-party source must not stop the installation.
	apt-get -qq update || true
	can_build_for "$RELEASE" || mapfile -t -O "${#missing[@]}" missing < <(headers_packages)
	if ((${#missing[@]})); then
		echo "Installing ${missing[*]}"
		DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=300 \
			--no-install-recommends install "${missing[@]}"
	fi
	can_build_for "$RELEASE" ||
		die "apt has no headers for the running kernel, $RELEASE." \
			"Run 'sudo apt full-upgrade', reboot, and run this again. For a kernel" \
			"of your own, link /lib/modules/$RELEASE/build to its build tree."
}

# The versions that DKMS holds, or whose source waits for it.
versions() {
	local folder

	for folder in /usr/src/hd44780-[0-9]* /var/lib/dkms/hd44780/[0-9]*; do
		folder=${folder##*/}
		echo "${folder#hd44780-}"
	done | sort -u
}

remove_files() {
	local version

	for version in $(versions); do
		[[ ! -d /var/lib/dkms/hd44780/$version ]] || dkms remove "hd44780/$version" --all
		rm -rf "/usr/src/hd44780-$version"
	done
	rm -rf "$SHARE" "$RULES/60-hd44780.rules" "$OVERRIDE"
}

# add_files ARCHIVE: fails unless the module builds for the running kernel.
add_files() {
	local folder kernel version

	tar -C / -xf "$1" || return
	version=$(versions | tail -n 1)
	if ! dkms install "hd44780/$version" -k "$RELEASE"; then
		tail -n 30 "/var/lib/dkms/hd44780/$version/build/make.log" >&2
		return 1
	fi
	for folder in /lib/modules/*; do
		kernel=${folder##*/}
		if [[ $kernel != "$RELEASE" ]] && can_build_for "$kernel"; then
			dkms install "hd44780/$version" -k "$kernel" ||
				echo "Linux $kernel, which is not running, is left without the driver." >&2
		fi
	done
}

# pack ROOT ARCHIVE PATH...: files only, so that unpacking changes no folder's mode.
pack() {
	(cd "$1" && find "${@:3}" -type f -print0 | tar --null -T - -cf "$2")
}

unload() {
	[[ ! -d /sys/module/hd44780 ]] || rmmod hd44780 2>/dev/null
}

say_what_is_next() {
	local overlay folder user=${SUDO_USER:-USER} panels=(/sys/class/hd44780/lcd*)

	read -r overlay </var/lib/hd44780/overlays
	folder=${overlay%/*}
	if ((${#panels[@]})); then
		echo "A panel is bound already."
	elif [[ $folder == /boot/* ]]; then
		cat <<-EOF
			Enable the overlay for your wiring (Documentation/devicetree.md):
			    sudo dtoverlay hd44780-backpack    # or hd44780-gpio, hd44780-40x4
			To keep it, add dtoverlay=hd44780-backpack to ${folder%/*}/config.txt.
		EOF
	else
		cat <<-EOF
			Enable an overlay from $folder (Documentation/devicetree.md).
			On a BeagleBone, add this to /boot/uEnv.txt and reboot:
			    uboot_overlay_addr4=$folder/hd44780-bone.dtbo
		EOF
	fi
	panels+=(lcd0)
	cat <<-EOF
		Write to the panel:
		    echo Hello | sudo tee /dev/${panels[0]##*/}
		To do without sudo, join the group lcd and log in again:
		    sudo usermod -aG lcd $user
	EOF
}

do_install() {
	[[ $RELEASE =~ $BUILD_EXCLUSIVE_KERNEL ]] ||
		die "The driver needs Linux 6.1 or later; this is $RELEASE."
	install_tools

	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	packaging/stage.sh "$work/new" /usr/local "$RULES"
	pack "$work/new" "$work/new.tar" usr
	if [[ -d $SHARE ]]; then
		(cd / && pack / "$work/old.tar" usr/src/hd44780-[0-9]* "${SHARE#/}" \
			"${RULES#/}/60-hd44780.rules" "${OVERRIDE#/}") || true
	fi

	# DKMS holds one build of a version, so the old one has to go first.
	remove_files
	if ! add_files "$work/new.tar"; then
		remove_files
		if [[ -f $work/old.tar ]] && add_files "$work/old.tar"; then
			die "The build failed. The driver that was installed before is back."
		fi
		die "The build failed. The driver is not installed."
	fi
	"$SHARE/setup" add

	echo
	if ! unload; then
		echo "hd44780 $PACKAGE_VERSION is installed. The old module is in use: reboot to replace it."
	elif modprobe hd44780; then
		udevadm settle --timeout=30 || true
		echo "hd44780 $PACKAGE_VERSION is installed and loaded."
	else
		die "hd44780 $PACKAGE_VERSION is installed, but does not load: see dmesg." \
			"With Secure Boot, enrol DKMS's key: sudo mokutil --import /var/lib/dkms/mok.pub"
	fi
	say_what_is_next
}

do_uninstall() {
	if [[ ! -d $SHARE && -z $(versions) ]]; then
		echo "hd44780 is not installed."
		return
	fi
	packaging/setup remove
	remove_files
	udevadm control --reload 2>/dev/null || true

	echo
	echo "hd44780 is removed. Take its overlay out of config.txt or uEnv.txt."
	unload || echo "The module is in use, and stays loaded until the next boot."
}

[[ ${1:-} == install || ${1:-} == uninstall ]] || die "usage: $0 install|uninstall"
((EUID == 0)) || die "This needs root: sudo make $1"
if has_package hd44780-dkms; then
	die "The package hd44780-dkms is installed. Remove it with: sudo apt remove hd44780-dkms"
fi
"do_$1"
