# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154,SC2016 # "run" sets the paths, and the guest expands
# Broken rules, signals, and guests that fail

# await COMMAND...: until it succeeds, for five minutes at most
await()
{
	local tries=0

	until "$@" 2>/dev/null; do
		[ $((tries++)) -lt 3000 ] || fail "never: $*"
		sleep 0.1
	done
}

has_gone()
{
	! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

# Sets $relay and $qemu once the command runs.
start_idle_guest()
{
	mkdir work
	TMPDIR=$PWD/work "$sim" "$desk" -- sh -c 'echo up; exec sleep 99999999' >out 2>err &
	relay=$!
	trap 'tap_kill $relay' EXIT
	await grep -q up out
	qemu=$(grep -ls "^PPid:.$relay\$" /proc/[0-9]*/status | cut -d / -f 3) || true
	contains "$(<"/proc/$qemu/comm")" qemu
}

a_program_lights_two_columns()
{
	ends_with 120 "$sim" "$top/demo/2-hdsp-2002.wiring" -- sh -ec '
		cd /sys/class/auxdisplay/hpdisp0/device
		basename "$(pwd -P)" >driver/unbind
		sleep 2
		cd /sys/class/gpio
		for gpio in 22 23; do
			line=$(($(cat "$(dirname "$(grep -l pi-0 */label)")/base") + gpio))
			echo $line >export
			echo high >gpio$line/direction
		done'
	contains "$(<err)" 'hpdisp-sim: hpdisp0, at 2.'
	contains "$(<err)" 'the rule two-columns is broken: more than one column is on; check columns-on'
}

the_kernel_warns()
{
	ends_with 120 "$sim" "$desk" -- sh -c 'echo "<4>WARNING: a made-up one" >/dev/kmsg'
	contains "$(<err)" $'kernel: WARNING: a made-up one\nhpdisp-sim: the kernel warned'
}

killed_leaves_nothing()
{
	start_idle_guest
	kill -KILL "$relay"
	await has_gone "$qemu"
	same "$(ls work)" ''
}

a_hang_ends()
{
	local status=0

	HPDISP_SIM_PATIENCE=5 start_idle_guest
	kill -STOP "$qemu"
	wait "$relay" || status=$?
	same $status 125
	contains "$(<err)" 'hpdisp-sim: the guest hangs'
	has_gone "$qemu"
}

# on_a_terminal ARGUMENTS: the keys go to descriptor 5, and the screen to the file "screen".
on_a_terminal()
{
	mkfifo keys
	SHELL=/bin/sh TERM=xterm NO_COLOR=1 env --default-signal script -qec \
		"trap : INT; stty rows 24 cols 80; stty -g >before; \"\$sim\" $1; echo \$? >status
		 stty -g >after" /dev/null <keys >screen &
	# shellcheck disable=SC2064 # the process is known now
	trap "tap_kill $!" EXIT
	exec 5>keys
}

terminal_is_restored()
{
	await test -s after
	same "$(<status)" "$1"
	same "$(<after)" "$(<before)"
	await grep -qF $'\e[?6l\e[r' screen
}

ctrl_c_ends_a_command()
{
	on_a_terminal '"$desk" -- sh -c "echo HELLO >/dev/hpdisp0; sleep 999"'
	await grep -q 'hpdisp0      █▄▄▄█ █▄▄▄  █' screen
	printf '\3' >&5
	terminal_is_restored 130
}

the_shell_is_interactive()
{
	on_a_terminal ''
	await grep -q 'Try: echo HELLO' screen
	echo 'echo Hi >/dev/hpdisp5; sh -c "echo size \$(stty size); sleep 999"' >&5
	await grep -q 'size 4 80' screen
	await grep -q 'hpdisp5      Hi' screen
	printf '\3' >&5
	await grep -qzP '(?s)size 4 80.*sim:' screen
	echo 'echo "status $?"' >&5
	await grep -q 'status 130' screen
	printf '\3' >&5
	terminal_is_restored 0
}

try 'a broken rule is named, with its time and its cure' a_program_lights_two_columns
try 'a warning of the kernel fails the run' the_kernel_warns
try 'a run that is killed leaves no QEMU and no file' killed_leaves_nothing
try 'a guest that hangs ends with a message' a_hang_ends
try 'on a terminal the display is live, and Ctrl-C ends the command' ctrl_c_ends_a_command
try 'in the shell, Ctrl-C ends a job first' the_shell_is_interactive
