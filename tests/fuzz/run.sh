#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# run.sh [LIBFUZZER-OPTION...]: runs each fuzzer with those options. An input
# that fails is left in build/fuzz/.

# shellcheck source=tests/fuzz/host.sh
. "$(dirname "$0")/host.sh"

here=$TOP/tests/fuzz
host_objects fuzz -fsanitize=fuzzer-no-link

# What the fuzzer of lcdctl's reader needs besides the driver.
reader=(-D_GNU_SOURCE -I"$TOP/tools/src" "$TOP"/tools/src/common/strings.c
	"$TOP"/tools/src/draw/{cells,encoding,input,numbers}.c)

passed=0 failed=0
for name in terminal utf8 glyph reader; do
	more=()
	[[ $name != reader ]] || more=("${reader[@]}")
	host_cc -fsanitize=fuzzer -o "$name" "$here/$name.c" ./*.o "${more[@]}"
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
