# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tests/install/run sets the variables
# packaging/header-packages on the releases of Raspberry Pi OS, and on Armbian.

# on_pi ARCH MACHINE: runs it there. Each line of input is a kernel package and its dependencies.
on_pi()
{
	local system name depends

	system=$(mktemp -d "$scratch/pi.XXXX")
	printf '#!/bin/sh\necho %s\n' "$1" >"$system/dpkg"
	printf '#!/bin/sh\necho %s\n' "$2" >"$system/uname"
	chmod +x "$system"/*
	while read -r name depends; do
		printf '%s\n' "Package: linux-image-$name" "Status: install ok installed" "Version: 1" \
			"Architecture: $1" "Depends: $depends" "Maintainer: -" "Description: -" ""
	done >"$system/status"
	PATH=$system:$PATH DPKG_ADMINDIR=$system packaging/header-packages
}

headers_on_release_13()
{
	local found

	found=$(on_pi arm64 aarch64 <<-END
		rpi-v8 linux-base-rpi-v8 (= 1), linux-image-6.12.47+rpt-rpi-v8 (= 1)
		6.12.47+rpt-rpi-v8 linux-base-6.12.47+rpt-rpi-v8 (= 1), kmod
		rpi-v8-dbg linux-base-rpi-v8 (= 1), linux-image-6.12.47+rpt-rpi-v8-dbg (= 1)
	END
	)
	same "$found" linux-headers-rpi-v8
}

headers_on_32_bits()
{
	local v7="rpi-v7 linux-image-6.12.1+rpt-rpi-v7" v7l="rpi-v7l linux-image-6.12.1+rpt-rpi-v7l"

	on_pi armhf armv7l <<<"$v7l"
	refuses "set arm_64bit=0 in" on_pi armhf aarch64 <<<"$v7l"
	refuses "Do not set arm_64bit=0" on_pi armhf aarch64 <<<"$v7"
}

# On a scratch system. The package manager is a stand-in, as Debian has no such package.
headers_on_armbian()
{
	local stubs=$scratch/armbian

	mkdir "$stubs"
	printf '%s\n' BOARDFAMILY=sun50iw9 LINUXFAMILY=sunxi64 BRANCH=current >/etc/armbian-release
	trap 'rm /etc/armbian-release' EXIT
	printf '#!/bin/sh\necho "$*" >>%s\n[ ! -e %s ]\n' "$stubs/asked" "$stubs/broken" >"$stubs/apt-get"
	chmod +x "$stubs/apt-get"
	PATH=$stubs:$PATH

	contains "$(packaging/header-packages)" linux-headers-current-sunxi64
	refuses "upgrade linux-image-current-sunxi64 and reboot" make -C "$work/source" install-dkms
	contains "$(<"$stubs/asked")" "install linux-headers-current-sunxi64"
	touch "$stubs/broken"
	refuses "cannot install linux-headers-current-sunxi64: get the headers with armbian-config" \
		make -C "$work/source" install
	sed -i /BRANCH/d /etc/armbian-release
	refuses "with armbian-config" make -C "$work/source" install
}
