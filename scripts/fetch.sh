#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Puts one of these in the cache, unless it is there, and prints its folder:
#
#   fetch.sh headers SERIES [ARCH]   Debian's headers, usable as KDIR
#   fetch.sh image SERIES            Debian's arm64 kernel package, unpacked
#   fetch.sh busybox                 static arm64 busybox, unpacked
#   fetch.sh source SERIES           Debian's kernel source
#   fetch.sh kernel NAME             6.12 built from NAME.config, usable as KDIR
#
# SERIES is 6.1 or 6.12. Nothing is installed but the tools to build with.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# private_apt ARCH TOOL ARGUMENT...: apt with lists of its own, so that it
# needs neither root nor a foreign architecture on the host.
private_apt() {
	local state=$CACHE/apt-$1

	mkdir -p "$state/lists/partial" "$state/cache"
	touch "$state/status"
	flock "$state/status" "$2" -o APT::Architecture="$1" -o APT::Architectures="$1" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::status="$state/status" \
		-o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" "${@:3}"
}

# Mirrors drop old versions, so the lists are renewed before any download.
update_lists() {
	local stamp=$CACHE/apt-$1/updated

	[[ -z $(find "$stamp" -mmin -60 2>/dev/null) ]] || return 0
	private_apt "$1" apt-get -qq update >&2 || true
	touch "$stamp"
}

# field ARCH PACKAGE FIELD
field() {
	update_lists "$1"
	private_apt "$1" apt-cache --no-all-versions show "$2" | sed -n "s/^$3: //p" | grep . ||
		die "apt does not know $2 for $1: this needs Debian 12 and its security updates"
}

# unpack ARCH PACKAGE...: into the current folder.
unpack() {
	local deb

	update_lists "$1"
	private_apt "$1" apt-get download "${@:2}"
	for deb in *.deb; do
		dpkg -x "$deb" .
		rm "$deb"
	done
}

# pinned NAME COMMAND...: the command's first answer, so that a warm cache
# needs no network and headers and image stay of one version.
pinned() {
	local pin=$CACHE/$1.pin answer

	if [[ ! -s $pin ]]; then
		answer=$("${@:2}")
		echo "$answer" >"$pin"
	fi
	cat "$pin"
}

# latest_release SERIES ARCH: what the metapackage points at, as uname -r.
latest_release() {
	local flavour=${2/armhf/armmp} meta

	case $1 in
	6.1) meta=linux-headers-$flavour ;;
	6.12) meta=linux-headers-6.12-$flavour ;;
	*) die "unknown kernel series $1" ;;
	esac
	field "$2" "$meta" Depends | sed 's/^linux-headers-\([^ ,]*\).*/\1/'
}

release() {
	pinned "release-$1-$2" latest_release "$1" "$2"
}

unpack_headers() {
	local release=$1 arch=$2 depends headers=usr/src/linux-headers-$1

	depends=$(field "$arch" "linux-headers-$release" Depends)
	unpack "$arch" "linux-headers-$release" \
		"$(grep -o 'linux-headers-[^ ,]*-common' <<<"$depends")"
	unpack "$(dpkg --print-architecture)" "$(grep -o 'linux-kbuild-[^ ,]*' <<<"$depends")"
	sed -i "s|/usr/src/|$PWD&|g" "$headers/Makefile"
	# With vmlinux at hand Kbuild would want pahole, for BTF.
	rm -f "$headers/vmlinux"
}

headers() {
	local arch=${2:-arm64} release dir

	need_compiler "$arch"
	need libelf1
	release=$(release "$1" "$arch")
	dir=$(cached "headers-$release" "Fetching the headers of Linux $release" \
		unpack_headers "$release" "$arch")
	echo "$dir/usr/src/linux-headers-$release"
}

image() {
	local release

	release=$(release "$1" arm64)
	cached "image-$release" "Fetching Linux $release" unpack arm64 "linux-image-$release"
}

unpack_source() {
	unpack arm64 "linux-source-$1"
	tar -xf "usr/src/linux-source-$1.tar.xz" --strip-components=1
	rm -r usr/src usr/share
}

source_tree() {
	local version

	need xz-utils
	version=$(pinned "source-$1" field arm64 "linux-source-$1" Version)
	cached "source-${version//[^0-9a-z.]/-}" "Fetching the source of Linux $version" \
		unpack_source "$1"
}

build_kernel() {
	local source=$1 configs=("${@:2}")

	kmake arm64 -C "$source" O="$PWD" tinyconfig
	"$source/scripts/kconfig/merge_config.sh" -m .config "${configs[@]}"
	kmake arm64 olddefconfig
	if grep -h '^CONFIG' "${configs[@]}" | grep -v '=n$' | grep -vxFf .config; then
		die "Kconfig dropped the options above"
	fi
	kmake arm64 Image modules
}

kernel() {
	local configs=("$TOP/scripts/guest.config" "$TOP/scripts/$1.config") source sum

	need_compiler arm64
	need gcc libc6-dev bc bison flex
	source=$(source_tree 6.12)
	sum=$(grep -h '^CONFIG' "${configs[@]}" | sha256sum)
	cached "$1-${source##*/source-}-${sum:0:12}" \
		"Building the $1 kernel (once, up to ten minutes)" \
		build_kernel "$source" "${configs[@]}"
}

case ${1:-} in
headers | image | kernel) "$@" ;;
source) source_tree "$2" ;;
busybox) cached busybox "Fetching busybox" unpack arm64 busybox-static ;;
*) die "usage: headers SERIES [ARCH] | image SERIES | busybox | source SERIES | kernel NAME" ;;
esac
