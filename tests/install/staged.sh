# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tests/install/run sets the variables
# The cases that install nothing on the system.

# The libraries of a cross build. Those that they need in turn are left out.
fetch_libraries()
{
	libraries=$CACHE/stock/tool-libraries
	lock tool-libraries
	if [ ! -e "$libraries/complete" ]; then
		unpack host arm64 "$libraries" libbrotli-dev libfdt-dev libfreetype{6,-dev} \
			libpng{16-16,-dev} libzip{4,-dev} zlib1g-dev
		touch "$libraries/complete"
	fi
	exec 9>&-
}

# Makes in a copy of the working tree, which keeps its objects between runs.
make_native()
{
	make -j"$(nproc)" -C "$work/source" KDIR="$old/build" CFLAGS=-O0 "$@"
}

# The same for arm64. The flags are for the tools, and so only for a staged install.
make_copy()
{
	local folder=$libraries/usr/lib/aarch64-linux-gnu flags=()

	[[ $* != *DESTDIR=* ]] || flags=(CPPFLAGS="-isystem $libraries/usr/include"
		LDFLAGS="-L$folder -Wl,--allow-shlib-undefined"
		PKG_CONFIG="env PKG_CONFIG_SYSROOT_DIR=$libraries PKG_CONFIG_LIBDIR=$folder/pkgconfig pkg-config")
	make_native ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "${flags[@]}" "$@"
}

copy_source()
{
	rsync -rp --checksum --delete --filter=':- .gitignore' --exclude=/build --exclude=/tests \
		.gitignore Kbuild Makefile boards debian docs drivers examples packaging scripts \
		tools "$work/source"
}

# are_for_arm64 PROGRAM...
are_for_arm64()
{
	local program

	for program; do
		contains "$(readelf -h "$program")" AArch64
	done
}

cross_install()
{
	local stage=$scratch/cross

	copy_source
	make_native tools
	refuses "is for this computer" make_native install-tools DESTDIR="$stage" ARCH=arm64
	CC=cc PKG_CONFIG=pkg-config refuses "is for this computer" make_native install-tools \
		DESTDIR="$stage" CROSS_COMPILE=aarch64-linux-gnu-
	[ ! -e "$stage" ]

	make_copy install-tools DESTDIR="$stage"
	are_for_arm64 "$stage"/usr/local/bin/*
	rm -r "$stage"
	make_native install-tools DESTDIR="$stage"
	are_for_arm64 "$stage"/usr/local/bin/*
}

# has_tools ROOT PREFIX: those under a ROOT are from a cross build.
has_tools()
{
	local tool overlay

	for tool in hpdispctl hpdisp-replay hpdisp-setup; do
		if [ -n "$1" ]; then
			are_for_arm64 "$1$2/bin/$tool"
		else
			"$2/bin/$tool" --help >/dev/null
		fi
		ls "$1$2/share/man/man1/$tool".1*
	done
	ls "$1$2/share/bash-completion/completions/"{hpdispctl,hpdisp-setup} \
		"$1$2/lib/sysusers.d/hpdisp.conf"
	diff -r examples/boards "$1$2/share/hpdisp/examples/boards"
	diff -r examples/lcdproc "$1$2/share/hpdisp/examples/lcdproc"
	for tool in clock cpu-temperature ip-address message-queue; do
		[ -x "$1$2/share/hpdisp/examples/$tool" ]
		grep -rF "ExecStart=/bin/sh $2/share/hpdisp/examples/$tool " \
			--include="hpdisp-$tool.service" "$1$2/lib" "$1/etc"
	done
	for overlay in boards/*.dtso; do
		overlay=$(basename "$overlay" .dtso).dtbo
		cmp "$1$2/share/hpdisp/overlays/$overlay" "$1/boot/firmware/overlays/$overlay"
	done
}

staged_install()
{
	local stage="$scratch/a stage"

	mkdir -p "$stage/boot/firmware/overlays"
	touch "$stage/boot/firmware/overlays/other.dtbo"
	make_copy install DESTDIR="$stage" PREFIX=/opt/leds
	has_tools "$stage" /opt/leds
	cmp tools/python/hpdisp.py "$stage/opt/leds/lib/python3/dist-packages/hpdisp.py"
	has_modules "$stage/lib/modules/${old##*/}" "${modules[@]}"
	grep -F '"/opt/leds/libexec/hpdisp/grant-access' "$stage/etc/udev/rules.d/60-hpdisp.rules"
	same "$(cd "$stage" && echo *)" "boot etc lib opt"
}

staged_uninstall()
{
	local stage="$scratch/a stage"

	make_copy install-dkms DESTDIR="$stage" PREFIX=/opt/leds
	ls "$stage/usr/src/hpdisp-$VERSION/dkms.conf"
	quietly find "$stage/usr/src" -name '*.o' -o -name '*.mod.c'
	make_copy uninstall DESTDIR="$stage" PREFIX=/opt/leds
	same "$(find "$stage" \( ! -type d -o -name '*hpdisp*' \) -printf '%P\n')" \
		boot/firmware/overlays/other.dtbo
}

# install_tools_in FOLDER...: into a new $stage that has those folders.
install_tools_in()
{
	stage=$(mktemp -d -p "$scratch")
	(cd "$stage" && mkdir -p "$@")
	said=$(make_copy install-tools DESTDIR="$stage" 2>&1)
}

other_boot_folders()
{
	local stage said folder

	install_tools_in boot/firmware/{current,new}/overlays
	for folder in boot/firmware/{current,new}/overlays etc/flash-kernel/dtbs/overlays; do
		diff -r "$stage/usr/local/share/hpdisp/overlays" "$stage/$folder"
		contains "$said" "the overlays are in $stage/$folder"
	done
	mv "$stage"/boot/firmware/{current,old}
	mv "$stage"/boot/firmware/{new,current}
	make_copy uninstall DESTDIR="$stage"
	quietly find "$stage" ! -type d

	install_tools_in boot/firmware
	contains "$said" "no Raspberry Pi boot folder"
	touch "$stage/boot/firmware/config.txt"
	make_copy install-tools DESTDIR="$stage"
	diff -r "$stage/usr/local/share/hpdisp/overlays" "$stage/boot/firmware/overlays"
}

path_with_a_space()
{
	local folder="$scratch/spaced/my leds" before

	mkdir -p "$folder"
	mount --bind "$work/source" "$folder"
	before=$(find "$scratch/spaced")
	refuses "has a space: move this folder" make -C "$folder" KDIR="$old/build"
	refuses "has a space: move the headers" make_copy KDIR="$folder"
	make -C "$folder" install-dkms DESTDIR="$scratch/from-spaced"
	same "$(find "$scratch/spaced")" "$before"
	ls "$scratch/from-spaced/usr/"{local/bin/hpdisp-setup,"src/hpdisp-$VERSION/dkms.conf"}
}

bad_settings()
{
	local stage=$scratch/refused

	refuses "absolute path" make_copy install DESTDIR="$stage" PREFIX=usr
	refuses "no kernel headers" make_copy install DESTDIR="$stage" KDIR="$stage"
	[ ! -e "$stage" ]

	mkdir -p "$stage/usr/src/hpdisp-$VERSION/unpacked"
	refuses "move it away" make_copy install-dkms DESTDIR="$stage"
	make_copy uninstall DESTDIR="$stage"
	same "$(ls "$stage/usr/src/hpdisp-$VERSION")" unpacked
}

header_packages()
{
	local name arch state depends native

	native=$(dpkg --print-architecture)
	mkdir "$scratch/dpkg"
	while read -r name arch state depends; do
		printf '%s\n' "Package: linux-image-$name" "Status: install ok $state" "Version: 1" \
			"Architecture: $arch" "Depends: $depends" "Maintainer: -" "Description: -" ""
	done >"$scratch/dpkg/status" <<-END
		rpi-v8 $native installed linux-image-6.12.1+rpt-rpi-v8 (= 1)
		6.12.1+rpt-rpi-v8 $native installed kmod
		rpi-2712 $native config-files linux-image-6.12.1+rpt-rpi-2712 (= 1)
		foreign s390x installed linux-image-6.12.1-foreign (= 1)
	END
	same "$(DPKG_ADMINDIR=$scratch/dpkg packaging/header-packages)" linux-headers-rpi-v8
}

make_deb()
{
	local before

	rm -rf "$work/deb"
	before=$(find "$work/source" -printf '%P %T@\n')
	make -C "$work/source" deb BUILD="$work/deb"
	same "$(find "$work/source" -printf '%P %T@\n')" "$before"
	ls "$work/deb/hpdisp-dkms_${VERSION}_all.deb" "$work/deb/hpdisp-tools_$VERSION"_*.deb
}

# systemd-analyze only warns of an unknown key, so all that it says counts.
unit_verifies()
{
	local said

	said=$(systemd-analyze verify "$1" 2>&1)
	same "$(grep -F hpdisp <<<"$said")" ''
}
