# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the scripts that copy the drivers somewhere.

# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib.sh"

VERSION=$("$TOP/scripts/version")
# All but the charlcd adapter, which few kernels can build
MODULES=$(sed -n '/CHARLCD/!s/^obj-.*+= \(.*\)\.o$/\1/p' "$TOP/drivers/Makefile" | sort | xargs)
export VERSION MODULES

# put SOURCE TARGET: an equal file keeps its date, and a link is replaced, not followed.
put()
{
	install -C -D -m 644 "$1" "$2"
}

# copy_drivers DIRECTORY: the source, without what a build has left in it.
copy_drivers()
{
	local file

	find "$TOP/drivers" \( -name '*.[ch]' -o -name Makefile \) ! -name '*.mod.c' -printf '%P\n' |
		while read -r file; do
			put "$TOP/drivers/$file" "$1/$file"
		done
}
