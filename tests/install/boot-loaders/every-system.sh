# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # images.sh sets the variables
# What --install promises on every system.

remove_undoes_install()
{
	local before

	chmod 640 "$conf"
	cp "$conf" "$files/original"
	before=$(snapshot)
	boots_with
	add desk
	boots_with desk
	cmp "$files/original" "$conf.hpdisp-backup"
	same "$(stat -c %a "$conf" "$conf.hpdisp-backup" | xargs)" "640 640"
	same "$(diff "$files/original" "$conf" | grep '^<')" ""
	remove desk
	same "$(snapshot)" "$before"
	contains "$(remove desk)" "is not installed"
}

a_second_run_changes_nothing()
{
	local before

	add desk
	before=$(find . -type f -printf '%p %i %T@\n')
	contains "$(add desk)" "installed already"
	same "$(find . -type f -printf '%p %i %T@\n')" "$before"
	wiring desk 20
	add desk
	boots_with desk
}

# One name begins the other.
two_displays_stay_apart()
{
	local before

	before=$(snapshot)
	wiring desk-2 20
	add desk-2
	add desk
	boots_with desk-2 desk
	remove desk
	boots_with desk-2
	add desk
	remove desk-2
	boots_with desk
	remove desk
	same "$(snapshot)" "$before"
}

# fill PAGES: leaves that much room where the boot loader's settings are.
fill()
{
	local filler=${conf%/*}/filler

	refuses "No space" dd if=/dev/zero of="$filler" bs=4k oflag=append conv=notrunc
	truncate -s "-$(($1 * $(getconf PAGESIZE)))" "$filler"
}

# The disk runs out at each write in turn.
a_full_disk_changes_nothing()
{
	local pages before said

	for ((pages = 0; ; pages++)); do
		fill $pages
		before=$(find . && snapshot)
		! said=$(add desk 2>&1) || break
		contains "$said" "No space left on device. Make room"
		same "$(find . && snapshot)" "$before"
		[ $pages -lt 16 ]
	done
	[ $pages -ge 3 ]
	boots_with desk
	fill 0
	remove desk
	boots_with
}

a_kernel_update_keeps_the_overlay()
{
	add desk
	"$update" 6.1.0-2
	boots_with desk
	contains "$(add desk)" "installed already"
	remove desk
	boots_with
	same "$(find . -name 'hpdisp-desk*' -o -name '*.hpdisp-*'; grep -rl hpdisp- boot etc)" ""
}
