# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds the driver from the terminal to the frame for the host, with ASan and UBSan.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

need clang libclang-rt-dev

# host_cc ARGUMENT...: the parts that are built need nothing from compat.h.
host_cc() {
	clang -g -O1 -Wall -Werror -Wno-pointer-sign -I. -I"$TOP/src" -DHD44780_COMPAT_H \
		-include "$TOP/tests/fuzz/host.h" -fsanitize=address,undefined \
		-fno-sanitize-recover=all "$@"
}

# host_objects NAME FLAG...: enters and locks build/NAME/, and makes the objects there.
host_objects() {
	local table

	mkdir -p "$BUILD/$1/linux"
	cd "$BUILD/$1" || return
	exec 8>.lock
	flock 8

	# host.h stands in for these.
	touch linux/{bitmap,bitops,bits,bsearch,ctype,kernel,string,types}.h
	for table in font rom; do
		LC_ALL=C awk -f "$TOP/src/font/lib.awk" -f "$TOP/src/font/$table.awk" \
			"$TOP/src/font/$table.txt" >"${table}_table.h"
	done
	rm -f ./*.o
	host_cc "${@:2}" -c "$TOP"/src/{font/*,text/*,paint/{frame,slots},chip/geometry}.c
}
