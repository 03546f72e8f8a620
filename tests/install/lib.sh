# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the checks use the variables
# Shared by the build and install checks. Each runs in a mount namespace of its
# own, so that what it mounts is seen by nothing else and ends with it.

# shellcheck source=packaging/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../packaging/lib.sh"
# shellcheck source=tests/lib/tap.sh
. "$TOP/tests/lib/tap.sh"

if [ -z "${HPDISP_UNSHARED:-}" ]; then
	unshare --mount true || die "this check needs root, with the right to mount"
	HPDISP_UNSHARED=1 exec unshare --mount "$0" "$@"
fi

cd "$TOP"
mkdir -p "${BUILD:=build}/install"
work=$(realpath "$BUILD/install")
here=$TOP/tests/install
read -ra modules <<<"$MODULES"
TAP_TOPIC=install
unset BUILD MAKEFLAGS DESTDIR PREFIX KDIR SUDO_USER

# Sets $scratch to a folder in memory.
make_scratch()
{
	scratch=$(mktemp -d)
	mount -t tmpfs scratch "$scratch"
	trap 'umount --lazy "$scratch" && rmdir "$scratch"' EXIT
}

# has_modules DIRECTORY MODULE...: those, and no other.
has_modules()
{
	same "$(find "$1" -name '*.ko*' ! -name '.*' -printf '%f\n' | sed 's/\..*//' | sort | xargs)" \
		"$(printf '%s\n' "${@:2}" | sort | xargs)"
}
