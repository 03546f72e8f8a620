# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tests/install/run sets the variables
# Boots a stock kernel with Debian's udev and the installed modules and rules.
# The guest's init reports what it finds, and QEMU logs the pins.

GUEST_SECONDS=${GUEST_SECONDS:-300}

fetch_userland()
{
	local packages

	userland=$CACHE/stock/userland
	lock stock-kernel
	if [ ! -e "$userland/complete" ]; then
		packages=$(private_apt host arm64 apt-get --simulate \
			--no-install-recommends install busybox dash findutils udev util-linux |
			awk '$1 == "Inst" && $2 ~ /^(lib|zlib|busybox|dash|findutils|udev|util-linux)/ { print $2 }')
		# shellcheck disable=SC2086 # one word a package
		unpack host arm64 "$userland" $packages
		rm -rf "${userland:?}"/usr/share "$userland"/usr/lib/*/gconv
		touch "$userland/complete"
	fi
	exec 9>&-
}

# add_hpdispctl FOLDER: the installed one is for the host.
add_hpdispctl()
{
	make -j"$(nproc)" hpdispctl BUILD="$work/guest-tool" CROSS_COMPILE=aarch64-linux-gnu- \
		WITHOUT='freetype2 libpng' CFLAGS=-O0 CPPFLAGS="-isystem $libraries/usr/include" \
		LDFLAGS="-static -L$libraries/usr/lib/aarch64-linux-gnu"
	install -D -t "$1" "$work/guest-tool/hpdispctl"
}

# make_initramfs KERNEL PREFIX
make_initramfs()
{
	local root=$guest/root folder

	mkdir -p "$root"/{dev,etc,proc,run,sys} "$root"/usr/{bin,lib,sbin}
	for folder in bin lib sbin; do
		ln -s usr/$folder "$root/$folder"
	done
	rsync -aK "$userland/" "$root"
	rsync -aKR --no-implied-dirs "/lib/modules/${1##*/}" "$2/libexec/hpdisp" \
		"$2/lib/udev/rules.d/60-hpdisp.rules" /var/lib/hpdisp "$root"
	add_hpdispctl "$root$2/bin"
	ln -s "$2/bin/hpdispctl" "$root/usr/sbin"
	# What an earlier boot left: an H as glyph 0
	printf '%s\n' 'hpdisp-settings 1' 'display "serial"' 'udc/0 11 11 11 1f 11 11 11' \
		>"$root/var/lib/hpdisp/settings"
	cp "$here/init" "$root"
	printf '%s\n' root:x:0:0::/:/bin/sh member:x:1000:100::/:/bin/sh \
		stranger:x:1001:100::/:/bin/sh >"$root/etc/passwd"
	echo "$(getent group hpdisp | cut -d : -f 1-3):member" >"$root/etc/group"

	cp -r "$here/lcd" "$guest"
	cross make -C "$1/build" M="$guest/lcd" modules
	cp "$guest/lcd/lcd.ko" "$root"
	(cd "$root" && find . | cpio --quiet -o -H newc) >"$guest/initramfs"
}

boot()
{
	mkdir "$guest"
	make_initramfs "$@"
	timeout --foreground --kill-after=5 "$GUEST_SECONDS" scripts/qemu virt real "$1/vmlinuz" \
		"$guest/initramfs" "$guest" --nodes "$here/displays.dtsi" --trace "$guest/trace" \
		--append 'quiet cryptomgr.notests' | tr -d '\r' | tee "$guest/console"
	reports kernel "${1##*/}" faults 0
}

# reports NAME VALUE...: the guest said so.
reports()
{
	while [ $# -gt 0 ]; do
		same "$(grep "^$1:" "$guest/console")" "$1: $2"
		shift 2
	done
}

# replay PART MODULES OFFSET PIN...: the log has every edge, in order, but not
# their time, so status 1, for a broken timing rule, says nothing here.
replay()
{
	awk -v offset="$3" -v pins="${*:4}" -f "$here/trace-to-vcd.awk" "$guest/trace" >"$guest/vcd"
	"$prefix/bin/hpdisp-replay" --part "$1" --modules "$2" --sample-rate 1000MHz "$guest/vcd" \
		>"$guest/shown" || [ $? = 1 ]
	cat "$guest/shown"
}

# shows TEXT PART MODULES OFFSET PIN...
shows()
{
	replay "${@:2}"
	same "$(sed -n 's/^text: *//p' "$guest/shown")" "\"$1\""
}

# is_dimmed PERCENT PART MODULES OFFSET PIN...
is_dimmed()
{
	replay "${@:2}"
	grep -E "^brightness: +$1(\.0)? ?%" "$guest/shown"
}

# draws_hello PART MODULES OFFSET PIN...: for the parts that know only dots.
draws_hello()
{
	replay "$@"
	sed -n '/^$/,/^$/s/ *$//p' "$guest/shown" | diff -B - <(
		echo '█   █ █▀▀▀▀ █     █     ▄▀▀▀▄'
		echo '█▄▄▄█ █▄▄▄  █     █     █   █'
		echo '█   █ █     █     █     █   █'
		echo '▀   ▀ ▀▀▀▀▀ ▀▀▀▀▀ ▀▀▀▀▀  ▀▀▀'
	)
}

# check_guest NAME KERNEL PREFIX
check_guest()
{
	local guest=$scratch/guest-$1 prefix=$3

	check "$1: Debian's ${2##*/} boots with what is installed" boot "$2" "$3"
	check "$1: udev loads the modules from the device tree" reports modules "${modules[*]}"
	check "$1: labels become names" \
		reports names "chain count front_panel marked serial shifted smart wide"
	check "$1: the group can write the nodes and attributes, and others cannot" reports \
		member-can "blink brightness flash message scroll_step_ms self_test text udc/15 led delay_on node" \
		stranger-can nothing
	check "$1: /dev/lcd is the marked display, else hpdisp0" reports \
		lcd marked lcd-unmarked hpdisp0 lcd-marked-again marked
	check "$1: /dev/lcd gives way to the kernel's, and comes back" reports \
		lcd-of-kernel node lcd-after-unbind node lcd-after-kernel marked
	check "$1: HELLO is on an HDSP-2112's pins" \
		shows "HELLO   " hdsp-2112 1 0x10 D{0..7} A{0..4} CE0 WR
	check "$1: the group can save, and can change nothing else there" reports \
		member-saves 0 stranger-saves 4 member-adds no entries 'serial smart'
	check "$1: udev gives a display that comes back its saved brightness" \
		is_dimmed 40 hdsp-2112 1 0x10 D{0..7} A{0..4} CE0 WR
	check "$1: HELLO is on two HPDL-1414s' pins" \
		shows "HELLO   " hpdl-1414 2 0x14 D{0..6} A0 A1 WR0 WR1
	check "$1: what /dev/lcd was sent is on the marked display's pins" \
		shows "LCD " hpdl-1414 1 0x18 D{0..6} A0 A1 WR0
	check "$1: 3.14 is on three HDSP-0781s' pins" shows 3.14 hdsp-0781 3 0x1c D{0..3} LE{0..2} DP
	check "$1: HELLO is on two HDSP-2002s' pins" draws_hello hdsp-2002 2 0x20 DIN CLK COL{0..4}
	check "$1: HELLO, with the glyph of the last boot, is on an HCMS-2912's pins" \
		draws_hello hcms-2912 2 0x24 DIN CLK CE RS
	check "$1: HELLO is on two HDLG-2416s' pins" \
		shows "HELLO   " hdlg-2416 2 0x28 D{0..6} A0 A1 CE0 CE1 WR
}
