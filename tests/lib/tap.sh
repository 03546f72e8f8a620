# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Cases and checks for every test in shell. A script sets TAP_TOPIC, runs its
# cases with "check", and ends with "finish". The output is TAP.

tap_cases=0 tap_failures=0

# tap_kill PID: ends that process, and all that it has started.
tap_kill()
{
	local children child

	kill -STOP "$1" 2>/dev/null || return 0
	children=$(grep -ls "^PPid:.$1\$" /proc/[0-9]*/status | cut -d / -f 3) || true
	for child in $children; do
		tap_kill "$child"
	done
	kill -KILL "$1"
}

# tap_watch PID: ends that case if standard input is still open after CASE_SECONDS.
tap_watch()
{
	local limit=${CASE_SECONDS:-900}

	read -rt "$limit" || [ $? -le 128 ] || {
		echo "the case was stopped after $limit s" >"$tap_folder/late"
		tap_kill "$1"
	}
}

# check NAME COMMAND...: a case, which runs in a subshell and ends at its first
# command that fails. What it prints is shown only then.
check()
{
	local name="$TAP_TOPIC: $1" tap_folder tap_case tap_watcher

	# Anywhere under an "if" or before a "||", bash ignores "set -e".
	(set -e; false; exit 0) &
	if wait $!; then
		echo "not ok - $name: it runs as a condition, where no command can fail it"
		exit 1
	fi

	tap_folder=$(mktemp -d)
	tap_cases=$((tap_cases + 1))
	# As a condition the subshell would run without "set -e".
	(
		set -e
		"${@:2}"
	) >"$tap_folder/log" 2>&1 </dev/null &
	tap_case=$!
	exec {tap_watcher}> >(tap_watch "$tap_case")
	if ! wait "$tap_case" 2>/dev/null; then
		echo "not ok $tap_cases - $name"
		[ ! -e "$tap_folder/late" ] || cat "$tap_folder/late" >>"$tap_folder/log"
		tail -n 40 "$tap_folder/log" | sed 's/^/# /'
		tap_failures=$((tap_failures + 1))
	elif [ -e "$tap_folder/skip" ]; then
		echo "ok $tap_cases - $name # SKIP $(<"$tap_folder/skip")"
	else
		echo "ok $tap_cases - $name"
	fi
	exec {tap_watcher}>&-
	rm -rf "$tap_folder"
}

# skip REASON: ends the case, which counts as skipped.
skip()
{
	echo "$1" >"$tap_folder/skip"
	exit 0
}

# Prints the plan. Fails if a case did, or if there was none.
finish()
{
	echo "1..$tap_cases"
	[ $tap_failures = 0 ] && [ $tap_cases -gt 0 ]
}

fail()
{
	echo "$*" >&2
	exit 1
}

# same FOUND WANTED
same()
{
	[ "$1" = "$2" ] || fail "found '$1', wanted '$2'"
}

# contains FOUND PART
contains()
{
	[[ $1 == *"$2"* ]] || fail "found '$1', wanted it to contain '$2'"
}

# refuses WORDS COMMAND...: it fails, and says why.
refuses()
{
	local output

	if output=$("${@:2}" 2>&1); then
		fail "not refused: ${*:2}"
	fi
	contains "$output" "$1"
}

# quietly COMMAND...: it succeeds, and prints nothing.
quietly()
{
	local output

	output=$("$@" 2>&1) || fail "$output"
	same "$output" ''
}
