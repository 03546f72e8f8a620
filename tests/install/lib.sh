# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the checks use the variables
# TAP for the build and install checks. Each runs in a mount namespace of its
# own, so that what it mounts is seen by nothing else and ends with it.

# shellcheck source=packaging/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../packaging/lib.sh"

if [ -z "${HPDISP_UNSHARED:-}" ]; then
	unshare --mount true || die "this check needs root, with the right to mount"
	HPDISP_UNSHARED=1 exec unshare --mount "$0" "$@"
fi

cd "$TOP"
mkdir -p "${BUILD:=build}/install"
work=$(realpath "$BUILD/install")
here=$TOP/tests/install
read -ra modules <<<"$MODULES"
cases=0
status=0
unset BUILD MAKEFLAGS DESTDIR PREFIX KDIR SUDO_USER

# check NAME COMMAND...: a case, which ends at its first failing command.
check()
{
	local log=$work/${0##*/}-$((++cases)).log verdict=ok

	("${@:2}") >"$log" 2>&1 </dev/null &
	wait $! || verdict="not ok"
	echo "$verdict $cases - install: $1"
	if [ "$verdict" != ok ]; then
		tail -n 30 "$log" | sed 's/^/# /'
		status=1
	fi
}

finish()
{
	echo "1..$cases"
	return $status
}

# same EXPECTED FOUND
same()
{
	[ "$1" = "$2" ] || die "expected '$1', found '$2'"
}

# refuses WORDS COMMAND...: it fails, and says why.
refuses()
{
	local output

	if output=$("${@:2}" 2>&1); then
		die "not refused: ${*:2}"
	fi
	[[ $output == *"$1"* ]] || die "expected '$1' in: $output"
}

# has_modules DIRECTORY MODULE...: those, and no other.
has_modules()
{
	same "$(printf '%s\n' "${@:2}" | sort | xargs)" \
		"$(find "$1" -name '*.ko*' ! -name '.*' -printf '%f\n' | sed 's/\..*//' | sort | xargs)"
}
