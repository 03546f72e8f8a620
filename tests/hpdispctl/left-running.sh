# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The clock and --expire. Whatever needs the time to be set is in tests/suite/clock.c.

for night in 22:00 22-22 25:00-07:00 22:60-7 22:0-7 10pm-7am; do
	mocked "$night is no night" rejects 2 'two different times' clock --night $night
done
mocked 'a night that is too bright' rejects 6 '0 to 7' clock --night 22:00-07:00=8
mocked 'a night on what cannot dim' rejects 5 'cannot dim' -d 1 clock --night 22:00-07:00
mocked 'a format that is too long' rejects 6 'too long' clock %3000Y
mocked 'turns of no length' rejects 2 'from 1 to' clock --every 0
mocked 'an expiry that is no time' rejects 2 'takes seconds' follow --expire 5m
mocked 'a notice with no level' rejects 6 'not "POST"' notice --brightness POST

one_digit()
{
	display 0 hdsp-0781 1 1
	exits 5 clock
	says 'too few digits'
}
mocked 'one digit has no default clock' one_digit

# in_zones [VARIABLE=VALUE]: with an /etc of its own. Unwoken, the clock would sleep for a day.
in_zones()
{
	local zone

	unshare -rm true || skip 'this user cannot make a mount namespace'
	full_display
	mkdir etc
	ln -s /usr/share/zoneinfo/UTC etc/localtime
	unshare -rm sh -c 'mount --bind etc /etc && exec env -u TZ "$@"' - "$@" "$TOOL" clock %Z &
	soon grep -qx UTC "$D/text"
	for zone in Asia/Tokyo=JST Asia/Kolkata=IST; do
		ln -sf "/usr/share/zoneinfo/${zone%=*}" etc/localtime
		soon grep -qx "${zone#*=}" "$D/text"
	done
	cp --remove-destination /usr/share/zoneinfo/Asia/Seoul etc/localtime
	soon grep -qx KST "$D/text"
	kill $!
	wait $!
	holds text ''
}
mocked 'the clock follows a new time zone' in_zones
mocked 'also where TZ names the file' in_zones TZ=:/etc/localtime

comes_back()
{
	full_display
	mkdir dev
	nohup "$TOOL" clock TIME 2>err &
	soon grep -qx TIME "$D/text"
	kill -HUP $!
	mv "$D" gone
	display 3 hdsp-2112 8 1
	put device/uevent OF_FULLNAME=/display-0
	touch dev/hpdisp3
	soon grep -qx TIME "$D/text"
}
mocked 'the clock outlasts a hang-up under nohup, and a new node in /dev wakes it' comes_back

expires_when_stopped()
{
	full_display
	mkfifo pipe
	"$TOOL" follow --expire 900 <>pipe &
	echo 21 >pipe
	soon grep -qx 21 "$D/text"
	soon grep -q 'SigCgt.*[1-9].*7$' /proc/$!/status
	kill $!
	wait $! || same $? 143
	holds text '    ----'
}
mocked 'follow --expire leaves dashes when it is stopped' expires_when_stopped

tells_a_person()
{
	full_display
	put brightness 0 notice Doorbell
	quietly "$TOOL" text HI
	script -qec "$TOOL number 5" /dev/null >out
	contains "$(<out)" 'a notice covers the display'
	contains "$(<out)" 'hpdisp0 is dark'
}
mocked 'on a terminal, a write that cannot be seen is remarked on' tells_a_person
