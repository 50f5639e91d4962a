#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# run.sh [LIBFUZZER-OPTION...]: builds the driver's parsers for the host, with
# ASan and UBSan, and runs each fuzzer with those options. An input that fails
# is left in build/fuzz/.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

need clang libclang-rt-dev
here=$TOP/tests/fuzz
parsers=("$TOP"/src/{font,text}/*.c)
flags=(-g -O1 -Wall -Werror -Wno-pointer-sign -I. -I"$TOP/src" -include "$here/host.h"
	"-fsanitize=address,undefined" -fno-sanitize-recover=all)

mkdir -p "$BUILD/fuzz/linux"
cd "$BUILD/fuzz"
exec 8>.lock
flock 8

# host.h stands in for these. The parsers need nothing from compat.h.
touch linux/{bits,bsearch,ctype,kernel,string,types}.h
flags+=(-DHD44780_COMPAT_H)
LC_ALL=C awk -f "$TOP/src/font/font.awk" "$TOP/src/font/font.txt" >font_table.h
clang "${flags[@]}" -fsanitize=fuzzer-no-link -c "${parsers[@]}"

passed=0 failed=0
for name in terminal utf8 glyph; do
	clang "${flags[@]}" -fsanitize=fuzzer -o "$name" "$here/$name.c" ./*.o
	printf '%s: ' "$name"
	if "./$name" -seed="${SEED:-1}" -max_len=1024 -timeout=20 -dict="$here/words.dict" \
		"$@" >"$name.log" 2>&1; then
		grep '^Done' "$name.log"
		passed=$((passed + 1))
	else
		tail -n 40 "$name.log"
		failed=$((failed + 1))
	fi
done
echo "$passed passed, $failed failed"
((!failed))
