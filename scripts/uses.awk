# SPDX-License-Identifier: GPL-2.0
#
# Prints "A B" for tsort, wherever the C file A includes B or names a function that B defines.
# A source file and its header count as one. Includes are relative to the folder in "root".

FNR == 1 {
	file = substr(FILENAME, length(root) + 1)
	sub(/\.[ch]$/, "", file)
}

/^#include "/ {
	split($2, quoted, /"|\.h/)
	print file, quoted[2]
}

# In the kernel's style, only a definition starts in the first column.
/^[a-z]/ && !/^static/ && FILENAME ~ /\.c$/ && match($0, /[a-z_0-9]+\(/) {
	home[substr($0, RSTART, RLENGTH - 1)] = file
}

/^\t/ && !/^\t+ ?\/?\*[ \/]/ {
	code = $0
	gsub(/"[^"]*"|\/\*.*\*\/|(\.|->)[a-z_0-9]+/, "", code)
	count = split(code, words, /[^A-Za-z_0-9]+/)
	for (i = 1; i <= count; i++)
		named[file, words[i]]
}

END {
	for (pair in named) {
		split(pair, parts, SUBSEP)
		if (parts[2] in home)
			print parts[1], home[parts[2]]
	}
}
