# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # images.sh sets the variables
# Systems whose kernels have different trees, as two generations of Debian's do

# small_tree FILE PHANDLE PHANDLE: a board without symbols. The phandles are those of its
# GPIO banks 1 and 2, or "none".
small_tree()
{
	local bank banks=''

	for bank in 1 2; do
		banks+="gpio@$bank { compatible = \"rockchip,gpio-bank\"; gpio-controller; #gpio-cells = <2>;"
		[ "${*:bank+1:1}" = none ] || banks+=" phandle = <${*:bank+1:1}>;"
		banks+='};'
	done
	mkdir -p "${1%/*}"
	dtc -q -o "$1" <<<"/dts-v1/; / { compatible = \"${BOARD:-test,board}\"; pinctrl { $banks };
		aliases { gpio1 = \"/pinctrl/gpio@1\"; gpio2 = \"/pinctrl/gpio@2\"; }; };"
}

on_bank()
{
	printf '%s\n' 'part hdsp-0783' "ONE GPIO$1_A0" >"$files/desk.wiring"
}

# The labels of the entries that have the overlay
entries_with_it()
{
	awk '$1 == "label" { label = $2 } /hpdisp-desk/ { print label }' "$conf" | xargs
}

# The board has been updated, and not yet rebooted.
the_next_boots_tree_is_checked()
{
	tree=$files/running.dtb
	small_tree "$tree" 1 2
	small_tree boot/firmware/board.dtb 2 1
	BOARD=test,other small_tree boot/firmware/other.dtb 1 2
	on_bank 1
	refuses "the number 1 is not that of /pinctrl/gpio@1. Reboot" add desk
	boots_with

	small_tree boot/firmware/board.dtb 1 2
	BOARD=test,other small_tree boot/firmware/other.dtb 2 1
	add desk

	# On Raspberry Pi's own trees, the node may be one that config.txt adds.
	fdtput -r boot/firmware/board.dtb /pinctrl/gpio@1
	fdtput -c boot/firmware/board.dtb /__overrides__
	add desk
}

only_the_entries_that_it_fits_get_it()
{
	small_tree boot/new.dtb 1 2
	small_tree boot/old/maker/board.dtb 2 1
	printf '%s\n' 'label new' 'linux /Image' 'fdt /new.dtb' 'label old' 'linux /Image' \
		'fdtdir /old' >"$conf"
	on_bank 1
	tree=boot/new.dtb
	contains "$(add desk 2>&1)" "entry 'old' boots without the display"
	same "$(entries_with_it)" new
	tree=boot/old/maker/board.dtb
	add desk
	same "$(entries_with_it)" old

	tree=$files/third.dtb
	small_tree "$tree" 3 4
	refuses "does not fit" add desk
	same "$(entries_with_it)" old
}

the_owners_overlays_come_first()
{
	dtc -q -@ -o boot/bus.dtbo <<<'/dts-v1/; /plugin/; &{/} { i2c9: i2c-9 { }; };'
	fdtoverlay -i "$tree" -o "$files/running.dtb" boot/bus.dtbo
	printf '%s\n' 'part hdsp-0783' 'chip io pca9555 i2c=9' 'ONE io.0' >"$files/desk.wiring"
	tree=$files/running.dtb refuses "lacks a label" add desk

	if [ "$loader" = armbian_loads ]; then
		install -D -t boot/overlay-user boot/bus.dtbo
		echo user_overlays=bus >>"$conf"
	else
		echo '  FDTOVERLAYS /bus.dtbo' >>"$conf"
	fi
	tree=$files/running.dtb add desk
	"$update" 6.1.0-2
	tree=$files/running.dtb boots_with desk
}

# next_kernel RELEASE PHANDLE PHANDLE
next_kernel()
{
	tree=$files/board.dtb
	small_tree "$tree" "$2" "$3"
	"$update" "$1" 2>&1
	# Where /boot is a partition, u-boot-menu expects a copy there.
	install -D "$tree" "boot/dtbs/$1/board.dtb"
}

u_boot_update_gives_it_to_no_other_kernel()
{
	echo U_BOOT_FDT_DIR=/dtbs/ >>etc/default/u-boot
	findmnt "$image/boot" || ln -s boot/dtbs dtbs
	next_kernel 6.1.0-1 2 1
	next_kernel 6.1.0-2 1 2
	inside u-boot-update
	on_bank 1
	contains "$(add desk 2>&1)" "u-boot-update will drop it"
	same "$(entries_with_it)" l0
	boots_with desk
	inside u-boot-update
	same "$(entries_with_it)" ''

	add desk
	rm boot/vmlinuz-6.1.0-1
	inside u-boot-update
	add desk
	inside u-boot-update
	boots_with desk
	same "$(find boot -name 'hpdisp-*' | wc -l)" 1
}

# It gave the bank a phandle, and the new tree has one there.
an_overlay_that_would_take_a_phandle_is_dropped()
{
	rm -r usr/lib/linux-image-*
	next_kernel 6.1.0-1 1 none
	on_bank 2
	add desk
	next_kernel 6.1.0-2 5 none
	boots_with desk
	contains "$(next_kernel 6.1.0-3 1 2)" "would take /pinctrl/gpio@2 from the devices that use it"
	same "$(entries_with_it)" ''
}

an_overlay_whose_label_has_gone_is_dropped()
{
	add desk
	cp "$tree" "$files"
	tree=$files/${tree##*/}
	fdtput -d "$tree" /__symbols__ gpio
	contains "$("$update" 6.1.0-2 2>&1)" "lacks a label"
	boots_with
}
