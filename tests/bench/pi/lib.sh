# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the benchmarks on an emulated Pi share

# shellcheck source=tests/pi/board.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../pi/board.sh"

cd "$TOP" || exit
judge=${BUILD:-build}/pi-judge

# prepare_bench BOARD PROGRAM ARGUMENT...: builds the program, and the board's system with it.
prepare_bench()
{
	need_guest_compiler
	[ "$debian_arch" = arm64 ] || need "gcc-$triplet" "libc6-dev-$debian_arch-cross"
	mkdir -p "$guest"
	"$triplet-gcc" -std=gnu11 -O2 -Wall -Wextra -Werror -Wno-unused-parameter -D_GNU_SOURCE \
		-static -s -o "$guest/$2" tests/bench/pi/common.c tests/lib/check.c "${@:3}"
	tests/pi/prepare "$1" "$guest/$2"
	MAKEFLAGS='' make -s BUILD="${BUILD:-build}" "$judge"

	# The CPUs share one count of instructions, so only one may work.
	export KERNEL_OPTIONS=iomem=relaxed
	[ "$1" = zero ] || KERNEL_OPTIONS+=' isolcpus=1-3'
}
