# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. The commands, the options and their values come from its help.

# _lcdctl_names FOLDER PREFIX: what is in the folder, without the prefix.
_lcdctl_names() {
	compgen -G "$1/$2*" | sed "s|^$1/$2||"
}

# _lcdctl_commands PROGRAM
_lcdctl_commands() {
	"$1" --help | sed -n '/^Commands:/,/^$/ s/^  \([a-z]*\) .*/\1/p'
}

# _lcdctl_options PROGRAM [COMMAND]: a line for each option, with the name of its value if it
# has one, and then the values that the help lists.
_lcdctl_options() {
	"$@" --help | awk '
		/^  (-., )?--/ {
			sub(/^  (-., )?/, ""); sub(/  .*/, "")
			printf "%s%s", gap, $0; gap = "\n"; listing = 0; next
		}
		sub(/^ +One of:/, "") { listing = 1 }
		!NF { listing = 0 }
		listing { $1 = $1; printf " %s", $0 }
		END { print "" }'
}

_lcdctl() {
	local commands command options word words value

	commands=$(_lcdctl_commands "$1")
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -z $command && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]] && command=$word
	done
	options=$(_lcdctl_options "$1" ${command:+"$command"})

	case $3 in
	-d | --device) words=$(_lcdctl_names /sys/class/hd44780 '') ;;
	--bus) words=$(_lcdctl_names /sys/bus/i2c/devices i2c-) ;;
	--address) words='0x20 0x27 0x3c 0x3e 0x3f' ;;
	--size) words='8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4' ;;
	--row) words='0 1 2 3' ;;
	*)
		read -r _ value words < <(awk -v option="$3" '$1 == option' <<<"$options")
		if [[ $value == PATH ]]; then
			compopt -o default 2>/dev/null
		elif [[ -z $value ]]; then
			words=$(cut -d ' ' -f 1 <<<"$options")
			[[ ${command:-help} == help ]] && words="$commands $words"
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}

complete -F _lcdctl lcdctl
