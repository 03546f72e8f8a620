# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # images.sh sets the variables
# What only some systems have, and what is alike on all and so is tried on one.

a_filter_keeps_its_reach()
{
	add desk
	echo dtoverlay=mine >>"$conf"
	remove desk
	contains "$("$loader")" /mine.dtbo

	printf '%s\n' '[none]' dtoverlay=hpdisp-desk >"$conf"
	add desk
	boots_with desk
	same "$(grep -c hpdisp-desk "$conf")" 1
}

an_included_line_is_found()
{
	printf '%s\n' 'include mine.txt' 'include absent.txt' >"$conf"
	printf '%s\n' dtoverlay=hpdisp-desk '#dtoverlay=hpdisp-desk' >boot/firmware/mine.txt
	add desk
	boots_with desk
	remove desk
	same "$(<boot/firmware/mine.txt)" '#dtoverlay=hpdisp-desk'

	echo 'include config.txt' >"$conf"
	add desk
	same "$(grep -c hpdisp-desk "$conf")" 1
}

odd_line_ends_are_kept()
{
	local text

	for text in '' 'a=1' 'a=1\r\nb=2' 'a=1\r\n[pi4]\r\n'; do
		printf %b "$text" | tee "$conf" >"$files/original"
		add desk
		boots_with desk
		[[ $text != *'\r'* ]] || same "$(grep -vc $'\r$' "$conf")" 0
		remove desk
		cmp "$files/original" "$conf"
	done
}

the_boot_partition_may_be_fat()
{
	[ -e /dev/fuse ] || skip "this machine has no FUSE"
	mv boot/firmware "$files"
	mkdir boot/firmware
	mkfs.vfat -C "$files/fat" 2048
	fusefat -o rw+ "$files/fat" "$image/boot/firmware"
	trap 'umount "$image/boot/firmware"' EXIT
	cp -r "$files/firmware/." boot/firmware
	add desk
	boots_with desk
	remove desk
	diff -r "$files/firmware" boot/firmware
}

an_unmounted_boot_partition_is_named()
{
	local before

	add desk
	mount -t tmpfs empty boot/firmware
	before=$(snapshot)
	(cd "$files" && refuses "/boot/firmware is not mounted" add desk)
	refuses "/boot/firmware is not mounted" remove desk
	same "$(snapshot)" "$before"
}

links_stay_inside_the_image()
{
	mkdir -p "$files/outside" ".$files"
	mv boot/firmware ".$files/outside"
	cp ".$files/outside/config.txt" "$files/outside"
	ln -s "$files/outside" boot/firmware
	add desk
	grep hpdisp-desk ".$files/outside/config.txt"
	same "$(ls "$files/outside" && grep hpdisp "$files/outside/config.txt")" config.txt
}

what_cannot_be_read_or_written_is_left_alone()
{
	local before

	before=$(snapshot)
	mount --bind -o ro boot boot
	refuses "Mount it for writing" add desk
	umount boot
	cp "$setup" "$tree" "$files"
	chmod -R a+rX "$files"
	refuses "with sudo" setpriv --reuid=65534 --regid=65534 --clear-groups "$files/${setup##*/}" \
		"$files/desk.wiring" --install --root "$image" --dtb "$files/${tree##*/}"
	same "$(snapshot)" "$before"

	printf 'a\0b\n' >>"$conf"
	before=$(snapshot)
	refuses "not plain text" add desk
	same "$(snapshot)" "$before"
	image=$files/desk.wiring refuses "is not a folder" add desk
}

# This shell plays the other run.
runs_at_once_lose_no_line()
{
	exec 8<.
	flock 8
	"$setup" "$files/desk.wiring" --install --root "$image" --dtb "$tree" 8<&- &
	until grep -- "-> FLOCK .* $! " /proc/locks; do
		kill -0 $!
		sleep 0.05
	done
	echo dtoverlay=other >>"$conf"
	exec 8<&-
	wait $!
	grep dtoverlay=other "$conf"
	boots_with desk
}

names_suit_the_firmware()
{
	local long=abcdefghijklmnopqrstuvwxyz0123456

	cp "$files"/{desk,'My Desk,v2=é'}.wiring
	add 'My Desk,v2=é'
	grep -x dtoverlay=hpdisp-my-desk-v2 "$conf"
	"$setup" hpdisp-my-desk-v2 --remove --root "$image"
	boots_with
	cp "$files"/{desk,$long}.wiring
	refuses "1 to 32 letters" add $long
}

# as FILE OPTION
as()
{
	"$setup" "$files/$1" "$2" --root "$image" --dtb "$tree"
}

one_name_serves_one_file()
{
	local pair before

	wiring shelf 20
	mkdir "$files/moved"
	for pair in panel.left:panel.right стол-1.wiring:полка-1.wiring a+.wiring:a.wiring; do
		cp "$files"/{desk.wiring,"${pair%:*}"}
		cp "$files"/{shelf.wiring,"${pair#*:}"}
		as "${pair%:*}" --install
		before=$(snapshot)
		refuses "which the display of ${pair%:*} has; rename it" as "${pair#*:}" --install
		refuses "it is not installed" as "${pair#*:}" --remove
		same "$(snapshot)" "$before"

		cp "$files"/{shelf.wiring,"moved/${pair%:*}"}
		as "moved/${pair%:*}" --install
		boots_with shelf
		as "${pair%:*}" --remove
		boots_with
	done
}

# It kept no record of the file.
what_the_last_release_installed_is_kept()
{
	local old=$here/boot-loaders/version-1/hpdisp-panel.dtbo

	install -D -t var/lib/hpdisp/overlays "$old"
	cp "$old" boot/firmware/overlays
	printf '%s\n' '# Added by hpdisp-setup' '[all]' dtoverlay=hpdisp-panel >>"$conf"
	"$update" 6.1.0-2
	cmp "$old" boot/firmware/overlays/hpdisp-panel.dtbo
	refuses 'the installed display "panel"' add desk

	wiring right 20
	wiring left 16
	mv "$files"/{right.wiring,panel.right}
	refuses "what seems to be another display" as panel.right --install
	cp "$files"/{left.wiring,panel.left}
	as panel.left --install
	boots_with left
}

a_removal_that_fails_forgets_nothing()
{
	local before

	add desk
	before=$(snapshot)
	mount --bind -o ro boot boot
	refuses "Mount it for writing" remove desk
	umount boot
	same "$(snapshot)" "$before"

	# This fails only once the overlay's own file has gone.
	mkdir "$conf.hpdisp-new"
	refuses "Is a directory" remove desk
	wiring shelf 8
	refuses 'the installed display "desk"' add shelf
}

every_overlay_prefix_is_served()
{
	printf '%s\n' '[pi4]' overlay_prefix=ov4/ '[none]' overlay_prefix=unused/ \
		'[all]' '#overlay_prefix=old/' >>"$conf"
	add desk
	same "$(echo boot/firmware/*/hpdisp-*)" "$(echo boot/firmware/{ov4,overlays}/hpdisp-desk.dtbo)"
	remove desk
	quietly find boot -name 'hpdisp-*'
}

u_boot_counts_only_where_it_is_started()
{
	local line

	mkdir boot/extlinux
	printf '%s\n' 'label a' 'linux /boot/Image' 'fdtdir /boot/dtbs' >boot/extlinux/extlinux.conf
	touch boot/firmware/kernel8.img
	for line in '#kernel=u-boot.bin' $'[none]\nkernel=u-boot.bin' $'kernel=u-boot.bin\nkernel=Image'; do
		echo "$line" >"$conf"
		add desk
		boots_with desk
		same "$(grep -c hpdisp boot/extlinux/extlinux.conf)" 0
		remove desk
	done

	echo kernel=rpi-u-boot.bin >"$conf"
	add desk
	boots_with
	grep hpdisp-desk boot/extlinux/extlinux.conf
	printf '%s\n' '[pi3]' kernel=u-boot.bin >"$conf"
	(cd "$files" && refuses "starts U-Boot under a filter" add desk)
	remove desk
	quietly find boot var -name '*hpdisp*'
}

an_installed_display_keeps_its_pins()
{
	add desk
	wiring shelf 8
	refuses desk add shelf
	remove desk
	add shelf
}

the_images_kernel_is_asked_for_drivers()
{
	cp "$tree" boot/firmware
	mkdir -p usr/lib/modules/6.1.0-1
	printf '%s\n' "updates/dkms/"{hpdisp,hdsp078x,gpio-shift-register}.ko.xz: \
		>usr/lib/modules/6.1.0-1/modules.dep
	printf '%s\n' 'part hdsp-0781' 'chip io pcf8574 i2c=1 address=0x20' 'D0..D3 io.0..3' \
		'LE io.4' >"$files/desk.wiring"
	refuses pcf857x "$setup" "$files/desk.wiring" --install --root "$image"
	echo kernel/drivers/gpio/gpio-pcf857x.ko >usr/lib/modules/6.1.0-1/modules.builtin
	"$setup" "$files/desk.wiring" --install --root "$image"
}

# live OPTION: as on the board itself, whose kernel has Raspberry Pi's configfs folder.
live()
{
	mkdir -p "$configfs"
	cp "$tree" "$files/desk.wiring" tmp
	[ -e tmp/configfs.so ] || gcc -shared -fPIC -Wall -Wextra -Werror -o tmp/configfs.so \
		"$here/boot-loaders/configfs.c"
	inside env LD_PRELOAD=/tmp/configfs.so ANSWER="${ANSWER:-applied}" \
		hpdisp-setup /tmp/desk.wiring "$1" --dtb "/tmp/${tree##*/}"
}

configfs=sys/kernel/config/device-tree/overlays

the_running_kernel_gets_it_at_once()
{
	local pin

	for pin in 4 4 20; do
		wiring desk $pin
		contains "$(live --install)" "is loaded now"
		boots_with desk
		cmp "$files/desk.dtbo" $configfs/hpdisp-desk/dtbo
	done
	contains "$(live --remove)" "hpdisp-desk is removed."
	quietly ls $configfs

	contains "$(ANSWER=unapplied live --install 2>&1)" "did not take the overlay"
	quietly ls $configfs
	boots_with desk
}

what_the_firmware_loaded_waits_for_a_reboot()
{
	add desk
	wiring desk 20
	contains "$(live --install)" "when you reboot"
	contains "$(live --remove)" "until you reboot"
	contains "$(live --install)" "when you reboot"
	quietly ls $configfs
}

# runs NODE...: the running tree, with these nodes and no other
runs()
{
	mkdir -p sys/firmware/devicetree/base
	printf 'board\0' >sys/firmware/devicetree/base/compatible
	(cd sys/firmware/devicetree/base && mkdir -p "$@")
}

# The stand-in for configfs leaves the tree alone, as the kernel does under a later overlay.
an_overlay_that_the_kernel_keeps_is_not_called_removed()
{
	runs soc/hpdisp-gpio21
	live --install
	contains "$(live --remove)" "hpdisp-desk is removed."

	live --install
	runs soc/hpdisp-gpio5
	contains "$(live --remove)" "keeps its pins until you reboot"

	rmdir run/*.until-reboot
	live --install
	wiring desk 8
	contains "$(live --install)" "when you reboot"
	quietly ls $configfs
}

a_new_phandle_waits_for_a_reboot()
{
	small_tree "$files/board.dtb" 1 none
	tree=$files/board.dtb
	runs pinctrl/gpio@2
	on_bank 2
	contains "$(live --install)" "when you reboot"
	quietly ls $configfs
}

every_slot_is_served()
{
	mkdir -p boot/firmware/{new,old}/overlays
	add desk
	same "$(echo boot/firmware/*/overlays/hpdisp-* boot/firmware/overlay[s])" \
		"$(echo boot/firmware/{current,new,old}/overlays/hpdisp-desk.dtbo 'boot/firmware/overlay[s]')"
	rm boot/firmware/current/overlays/README
	add desk
	ls boot/firmware/overlays/hpdisp-desk.dtbo
}

the_list_keeps_the_owners_overlays()
{
	local list

	for list in 'user_overlays=' 'user_overlays=a b' 'user_overlays=a\nuser_overlays='; do
		printf '%b\nlast=1\n' "$list" | tee "$conf" >"$files/original"
		"$loader" >"$files/before"
		add desk
		same "$("$loader")" "$(cat "$files/before" && echo boot/overlay-user/hpdisp-desk.dtbo)"
		remove desk
		cmp "$files/original" "$conf"
	done
	echo 'user_overlays=hpdisp-desk a' >"$conf"
	remove desk
	same "$(<"$conf")" user_overlays=a
}

a_script_without_user_overlays_is_not_trusted()
{
	echo booti >boot/boot.cmd
	(cd "$files" && refuses "does not read Armbian's user_overlays" add desk)
}

an_overlay_for_another_tree_is_refused()
{
	local before

	fdtput -r boot/dtb/broadcom/*.dtb /__symbols__
	before=$(snapshot)
	refuses "does not fit" add desk
	same "$(snapshot)" "$before"
}

each_entry_but_the_rescue_gets_it()
{
	printf '%s\n' 'label a' $'\tlinux /Image' $'\tfdtdir /dtbs' $'\tfdtoverlays /mine.dtbo' \
		'label b' ' menu label single' ' kernel /Image' ' devicetree /board.dtb' \
		'label c' ' linux /Image' ' append ro single' >"$conf"
	add desk
	same "$(grep -n overlays "$conf")" \
		$'4:\tfdtoverlays /mine.dtbo /dtbo/hpdisp-desk.dtbo\n9: fdtoverlays /dtbo/hpdisp-desk.dtbo'

	remove desk
	printf '%s\n' 'label a' 'linux ../Image' >"$conf"
	contains "$(add desk 2>&1)" "no fdt or fdtdir line"
	ls "boot/extlinux/$(sed -n 's/^fdtoverlays //p' "$conf")"
}

the_default_entry_names_the_tree()
{
	sed -i '1i default mine\nlabel first\nlinux /Image\nfdtdir /dtbs' "$conf"
	"$setup" "$files/desk.wiring" --install --root "$image"
	boots_with desk
	sed -i 1d "$conf"
	refuses --dtb "$setup" "$files/desk.wiring" --install --root "$image"
}

the_owners_list_and_folder_are_followed()
{
	mkdir -p boot/mine etc/u-boot-menu/conf.d
	touch boot/mine/{on,off}.dtbo
	echo 'U_BOOT_FDT_OVERLAYS_DIR="/boot/mine" # moved' >>etc/default/u-boot
	echo 'U_BOOT_FDT_OVERLAYS=on.dtbo' >etc/u-boot-menu/conf.d/owner.conf
	add desk
	boots_with desk
	"$update" 6.1.0-2
	same "$("$loader" | xargs)" "./boot/mine/on.dtbo ./boot/mine/hpdisp-desk.dtbo"
}

a_folder_for_each_kernel_is_filled()
{
	add desk
	mkdir boot/dtbo6.1.0-2
	"$update" 6.1.0-2
	same "$("$loader")" ./boot/dtbo6.1.0-2/hpdisp-desk.dtbo
	boots_with desk
}

an_overlay_with_stale_phandles_is_dropped()
{
	cp "$tree" "$files"
	tree=$files/${tree##*/}
	fdtput -r "$tree" /__symbols__
	cp "$tree" sys/firmware/fdt
	add desk
	"$update" 6.1.0-2
	boots_with desk

	fdtput -t u "$tree" /soc/gpio@7e200000 phandle 999
	contains "$("$update" 6.1.0-3 2>&1)" "could drive the wrong pins"
	boots_with
}

the_overlay_is_left_to_the_owner()
{
	local before

	before=$(snapshot)
	(cd "$files" && refuses "fdtoverlay -i" add desk)
	fdtoverlay -i "$tree" -o "$files/merged.dtb" "$files/hpdisp-desk.dtbo"
	same "$(snapshot)" "$before"
}
