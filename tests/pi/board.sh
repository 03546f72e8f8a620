# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the scripts beside this one use the variables
# The Raspberry Pi boards that QEMU emulates well enough.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

PI_BOARDS=(zero pi3)

# choose_board NAME: describes the board in these variables, and $guest is its directory.
choose_board()
{
	case $1 in
	zero)
		flavour=rpi debian_arch=armel kernel_arch=arm triplet=arm-linux-gnueabi
		board_tree=bcm2835-rpi-zero.dtb uart=0x20201000
		;;
	pi3)
		flavour=arm64 debian_arch=arm64 kernel_arch=arm64 triplet=aarch64-linux-gnu
		board_tree=bcm2837-rpi-3-b.dtb uart=0x3f201000
		;;
	*)
		die "unknown board '$1': use one of ${PI_BOARDS[*]}"
		;;
	esac
	guest=$(cd "$TOP" && realpath -m "${BUILD:-build}/pi-$1")
}
