# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # hpdisp-sim sets $here, $setup and $work
# From wiring files to circuits for the models, and to nodes for the guest's tree.

FIRST_HEADER=16 # RIG_FIRST_HEADER

pi_tree()
{
	sed "s/HEADER/$1/g" "$here/pi.dts" | dtc -q -@ -o "$2"
}

# pi_node N TREE: prints a Pi's tree as one node, in which only the rig's stand-ins bind.
# pwm-gpio has one channel, which stands for that of the pin in the overlay's group.
pi_node()
{
	local source pin channel pwm=

	source=$(dtc -q -I dtb -O dts "$2")
	pin=$(sed -n '/-pwm0-pins {/,/}/s/.*brcm,pins = <\(.*\)>;/\1/p' <<<"$source")
	if [ -n "$pin" ]; then
		channel=$(sed -n 's/.*pwms = <[^ ]* \([^ ]*\) .*/\1/p' <<<"$source")
		pwm="s/\(pwms = <[^ ]*\) [^ ]*/\1 $((channel ^ pin % 2))/
			/compatible = \"pwm-gpio\"/a gpios = <$(((FIRST_HEADER + $1) << 16)) $pin 0>;"
	fi
	echo "/ { pi-$1 {"
	sed -e '1,/^\/ {/d' -e '/^\t*pinctrl-/d' \
		-e 's/^\(\t*compatible = "\)brcm,[a-z0-9-]*\(\\0\|", "\)/\1/' -e "$pwm" <<<"$source"
	echo '};'
}

# add_board N FILE: fails with hpdisp-setup's own message.
add_board()
{
	pi_tree $((FIRST_HEADER + $1)) "$work/pi.dtb"
	"$setup" --dtb "$work/pi.dtb" --json -- "$2" >"$work/root/sim/$1.json"
	"$setup" --dtb "$work/pi.dtb" -o "$work/$1.dtbo" -- "$2" 2>"$work/said" ||
		die "$(<"$work/said")"
	fdtoverlay -i "$work/pi.dtb" -o "$work/board.dtb" "$work/$1.dtbo"
	pi_node "$1" "$work/board.dtb" >>"$work/nodes.dts"
}

# check_sharing FILE...: says why one Pi could not have them all.
check_sharing()
{
	local file tree=$work/shared.dtb

	pi_tree $FIRST_HEADER "$tree"
	for file; do
		if ! "$setup" --dtb "$tree" -o "$work/next.dtbo" -- "$file" 2>"$work/said"; then
			say "these files could not share one Pi: $(tail -n 1 "$work/said")"
			return
		fi
		fdtoverlay -i "$tree" -o "$tree" "$work/next.dtbo"
	done
}
