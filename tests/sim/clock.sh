# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154,SC2016 # "run" sets the paths, and the guest expands
# --at, --for and --log

summer_time_starts()
{
	cp "$here/clock.py" .
	TZ=Europe/Berlin ends_with 0 "$sim" "$desk" --at '2030-03-31 01:59:00' --for 120.5 \
		--log log -- python3 clock.py
	same "$(jq -r 'select(.text != "") | .text' log)" \
		"$(printf '01:59:%s\n' {00..59}; printf '03:00:%s\n' {00..59}; echo 03:01:00)"
	same "$(jq -c 'select(.text == "03:00:00") | .seconds |= (. * 50 | floor / 50)' log)" \
		'{"seconds":60,"display":"hpdisp0","text":"03:00:00","light":100}'
}

# The second display is multiplexed, and so has a picture for each frame.
the_log_has_what_lasts()
{
	{ cat "$top/demo/1-hpdl-1414.wiring"; echo rows 2; echo boot_message UP; } >rows.wiring
	ends_with 0 "$sim" rows.wiring "$top/demo/2-hdsp-2002.wiring" --for 2 --log log -- sh -c '
		cd /sys/class/auxdisplay
		trap "echo BYE >hpdisp0/text" TERM
		sleep 0.1; echo GONE >hpdisp0/text; printf "%s\n" "A\"" "\\B" >hpdisp0/text
		sleep 0.1; echo Hi >hpdisp1/text
		sleep 0.5; echo 0 >hpdisp1/brightness
		while :; do sleep 1; done'
	same "$(jq -c '[(.seconds * 10 | floor), .display, .text, .light > 0]' log)" \
		'[0,"hpdisp0","UP\n",true]
[1,"hpdisp0","A\"\n\\B",true]
[2,"hpdisp1","Hi",true]
[7,"hpdisp1","",false]
[20,"hpdisp0","BYE\n",true]'
}

# The guest would leap to its next timer while the host answers.
files_take_little_time()
{
	ends_with 0 "$sim" "$desk" --at 2030-01-01 -- sh -c \
		'for n in $(seq 20); do echo $n >>file; done; date +%T'
	same "$(<out)" 00:00:00
}

try 'a Python clock ticks into summer time, and the log misses no tick' summer_time_starts
try 'the log has each change that lasts, and a command that ignores TERM ends' the_log_has_what_lasts
try 'the clock does not leap while the shared folder is used' files_take_little_time
