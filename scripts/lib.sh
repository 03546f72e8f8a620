# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the scripts: paths, messages and Debian packages.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${HPDISP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hpdisp}
export TOP CACHE

say()
{
	echo "hpdisp: $*" >&2
}

die()
{
	say "$*"
	exit 1
}

# need PACKAGE...: install those that the host lacks, if it is one with apt.
# A package that has been renamed provides its old name.
need()
{
	local package present log missing=() sudo=()

	command -v apt-get >/dev/null || return 0
	present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' 2>/dev/null |
		sed -n 's/^installed//p' | tr , ' ')
	for package; do
		grep -qF " $package " <<<"$present" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing Debian packages: ${missing[*]}"
	if [ "$(id -u)" != 0 ]; then
		command -v sudo >/dev/null || die "no sudo: install them as root and run again"
		sudo=(sudo)
	fi
	"${sudo[@]}" apt-get -qq update >&2 || say "some package lists are stale"
	log=$("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -y \
		-o DPkg::Lock::Timeout=600 --no-install-recommends install "${missing[@]}" 2>&1) ||
		die "$log"
}

# The compiler for the arm64 guest, which is the native one on an arm64 host.
need_guest_compiler()
{
	if [ "$(dpkg --print-architecture)" = arm64 ]; then
		need gcc libc6-dev
	else
		need gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	fi
}

# private_apt SUITE ARCH TOOL ARGUMENT...
# Runs apt-get or apt-cache on package lists in the cache, so that the host
# needs neither a foreign architecture nor another suite. SUITE "host" means
# the host's own sources.
private_apt()
{
	local suite=$1 arch=$2 tool=$3 state=$CACHE/apt/$1-$2 mirror options

	shift 3
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	options=(-o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status"
		 -o "Dir::Cache=$state/cache" -o "APT::Architecture=$arch"
		 -o "APT::Architectures::=$arch" -o Acquire::Languages=none
		 -o "APT::Sandbox::User=$(id -un)")
	if [ "$suite" != host ]; then
		# shellcheck disable=SC2016 # $(REPO_URI) is apt's own field
		mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
		[ -n "$mirror" ] || die "no Debian mirror is known: run apt-get update"
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
			"$mirror $suite main" >"$state/sources.list"
		options+=(-o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=-)
	fi
	if [ -z "$(find "$state" -maxdepth 1 -name updated -mmin -360)" ]; then
		apt-get -qq "${options[@]}" update >&2 || say "some package lists are stale"
		touch "$state/updated"
	fi
	"$tool" "${options[@]}" "$@"
}

# unpack SUITE ARCH DIRECTORY PACKAGE...: download packages and extract them.
unpack()
{
	local suite=$1 arch=$2 directory=$3 debs deb

	shift 3
	say "downloading for $arch: $*"
	mkdir -p "$directory"
	debs=$(mktemp -d "$directory/debs.XXXXXX")
	(cd "$debs" && private_apt "$suite" "$arch" apt-get -qq download "$@" >&2)
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$directory"
	done
	rm -rf "$debs"
}

# lock NAME: wait until no other run is filling that part of the cache.
lock()
{
	mkdir -p "$CACHE/locks"
	exec 9>"$CACHE/locks/$1"
	flock -n 9 || { say "waiting for another run to finish $1"; flock 9; }
}
