# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The record of what "make install" has made, which is all that it may remove.
# It has one path a line. A folder ends in a slash, and goes only when empty.

RECORD=/var/lib/hd44780/files

recorded() {
	[[ ! -f $RECORD ]] || cat "$RECORD"
}

recorded_files() {
	recorded | sed '\|/$|d'
}

recorded_version() {
	recorded | sed -n 's|^/usr/src/hd44780-\([^/]*\)/dkms\.conf$|\1|p'
}

# paths_in ROOT: what is staged there, in the record's form.
paths_in() {
	find "$1" -mindepth 1 \( -type d -printf '/%P/\n' -o -printf '/%P\n' \)
}

# in_the_way ROOT: the files of others that those staged there would overwrite.
in_the_way() {
	local path

	paths_in "$1" | while IFS= read -r path; do
		if [[ $path != */ && (-e $path || -L $path) ]]; then
			grep -qsxF -- "$path" "$RECORD" || echo "$path"
		fi
	done
}

# add_recorded ROOT: the record comes first, so that an interrupted run can be undone.
add_recorded() {
	local path

	mkdir -p "${RECORD%/*}" || return
	paths_in "$1" | while IFS= read -r path; do
		[[ -d $path ]] || echo "$path"
	done >>"$RECORD" || return
	# No folders, so that those already there keep their modes.
	find "$1" ! -type d -printf '%P\0' | tar -C "$1" --null -T - -c | tar -C / -x
}

# copy_recorded ROOT: stages the installed files there.
copy_recorded() {
	local path

	mkdir -p "$1"
	recorded_files | while IFS= read -r path; do
		[[ ! -e $path && ! -L $path ]] || cp -P --parents -- "$path" "$1"
	done
}

remove_recorded() {
	local path

	[[ -f $RECORD ]] || return 0
	recorded_files | xargs -r -d '\n' rm -f --
	# In reverse order a folder comes after all that it holds.
	recorded | LC_ALL=C sort -r | while IFS= read -r path; do
		[[ $path != */ || ! -d $path || -L ${path%/} ]] || rmdir --ignore-fail-on-non-empty "$path"
	done
	rm "$RECORD"
	rmdir --ignore-fail-on-non-empty "${RECORD%/*}"
}

# Version 1.0.0 kept no record, so one is made from the list of its files.
record_first_release() {
	local source=/usr/src/hd44780-1.0.0

	[[ ! -f $RECORD && -f /usr/local/share/hd44780/setup ]] || return 0
	mkdir -p "${RECORD%/*}"
	sed '/^#/d' packaging/files-1.0.0 >"$RECORD"
	# It installed no Makefile: this is someone's own copy, put there since.
	if [[ -e $source/Makefile || -e $source/.git ]]; then
		sed -i "\|^$source/|d" "$RECORD"
	fi
}
