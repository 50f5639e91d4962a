#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# fetch.sh [SUITE] prints the cache folder that holds mosquitto, cron and systemd-shutdown for
# arm64 in bin/, and their libraries in lib/. Installing them would start them on the host.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"
# shellcheck source=scripts/debian/apt.sh
. "$TOP/scripts/debian/apt.sh"

CODENAME=${1:-$("$TOP/scripts/debian/codename")}

# take NAME FOLDER: copies that binary out of the packages, with the libraries that it needs.
take() {
	local library path

	[[ ! -e $2/$1 ]] || return 0
	path=$(find packages -name "$1" -xtype f \( -path '*bin/*' -o -path '*/lib/*' \) -print -quit)
	cp -L "$path" "$2/$1"
	for library in $(readelf -d "$2/$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		take "$library" lib
	done
}

unpack_services() {
	local program

	mkdir packages bin lib
	(
		cd packages
		download_with_dependencies "$CODENAME/arm64" mosquitto mosquitto-clients cron systemd \
			libpam-modules
		extract_debs
	)
	for program in mosquitto mosquitto_pub mosquitto_sub cron crontab systemd-shutdown; do
		take $program bin
	done
	take pam_permit.so lib
	rm -r packages
}

need binutils
sum=$(sha256sum <"$0")
cached "services-$CODENAME-${sum:0:12}" "Fetching mosquitto, cron and systemd" unpack_services
