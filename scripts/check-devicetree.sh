#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# check-devicetree.sh [OVERLAY...]: applies each overlay to its board's tree and
# validates the result. With none named, it checks the binding, its examples
# and all of dts/. Any finding is a failure.

# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

bindings=$TOP/Documentation/devicetree/bindings

codename=$("$TOP/scripts/debian/codename")
need cpp device-tree-compiler yamllint
if [[ $codename == bookworm ]]; then
	need dt-schema
else
	# Debian 13 has it only as a backport, and the host's apt sources are not ours to change.
	need python3-{jsonschema,libfdt,rfc3987,ruamel.yaml}
	backport=$("$TOP/scripts/debian/fetch.sh" dt-schema)
	export PATH=$backport/usr/bin:$PATH PYTHONPATH=$backport/usr/lib/python3/dist-packages
fi
linux=$("$TOP/scripts/debian/fetch.sh" source 6.12)
image=$("$TOP/scripts/debian/fetch.sh" image 6.12)
# The kernel's bindings for the other nodes in the overlays. It has none in YAML for an
# MCP23017, and the simulator is no hardware.
theirs=$linux/Documentation/devicetree/bindings
others=("$theirs"/leds/{common,leds-gpio,'nxp,pca963x',backlight/{common,pwm-backlight}}.yaml
	"$theirs"/pwm/{pwm,pwm-gpio}.yaml "$theirs"/pinctrl/pinmux-node.yaml
	"$theirs"/input/{input,gpio-keys,rotary-encoder}.yaml)
unchecked='microchip,mcp23017|sim,hd44780-panel'
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

preprocess() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$linux/include" "$@"
}

# validate TREE: dt-validate reports on stderr, and exits 0 whatever it finds.
# Newer versions put a node's compatible in brackets after its name.
validate() {
	dt-validate -m -s "$work/schema.json" "$1" 2>&1 |
		sed -e "s|^$1[:0-9]* ||" -e 's/^\([^ ]*\) ([^)]*):/\1:/'
}

pi_tree() {
	cat "$image"/usr/lib/linux-image-*/broadcom/bcm2837-rpi-3-b.dtb
}

# Debian's own copy has no symbols for an overlay to refer to.
bone_tree() {
	local folder=$linux/arch/arm/boot/dts/ti/omap

	preprocess "$folder/am335x-boneblack.dts" | dtc -q -@ -i "$folder" -O dtb
}

check_binding() {
	yamllint --strict -f parsable -c "$linux/Documentation/devicetree/bindings/.yamllint" "$1"
	dt-doc-validate -u "$bindings" "$1"
	dt-extract-example "$1" | preprocess |
		dtc -Wno-avoid_unnecessary_addr_size -o "$work/examples.dtb"
	validate "$work/examples.dtb"
}

check_overlay() {
	local board=pi

	dtc -@ -I dts -O dtb -o "$work/overlay.dtbo" "$1"
	if fdtget "$work/overlay.dtbo" /__fixups__ am33xx_pinmux &>/dev/null; then
		board=bone
	fi

	# What the bare board gives is not the overlay's fault.
	if [[ ! -e $work/$board.known ]]; then
		"${board}_tree" >"$work/$board.dtb"
		validate "$work/$board.dtb" >"$work/$board.known"
	fi
	fdtoverlay -i "$work/$board.dtb" -o "$work/merged.dtb" "$work/overlay.dtbo"
	validate "$work/merged.dtb" |
		awk 'FILENAME != "-" { known[$0]; next } !($0 in known)' "$work/$board.known" - |
		sed -E "/failed to match any schema with compatible: \['($unchecked)'\]/d"
}

# report CHECK FILE: any output is a finding.
report() {
	local status=0

	# In the background, because "||" would switch errexit off inside it.
	"$@" &>"$work/findings" &
	wait $! || status=$?
	if ((status)) || [[ -s $work/findings ]]; then
		echo "${2#"$TOP"/}:"
		sed 's/^/  /' "$work/findings"
		failed=1
	fi
}

failed=0
dt-mk-schema -j -o "$work/schema.json" "$bindings" "${others[@]}"
if ((!$#)); then
	for binding in "$bindings"/*/*.yaml; do
		report check_binding "$binding"
	done
	set -- "$TOP"/dts/*.dtso
fi
for overlay; do
	report check_overlay "$overlay"
done
((!failed))
