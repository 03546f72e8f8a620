# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154,SC2016 # "run" sets the paths, and the guest expands
# From a wiring file to the picture, through the overlay and the circuit's nets

RANDOM_FILES=${RANDOM_FILES:-30}

# all_are_filled FILE...
all_are_filled()
{
	local n why status=0

	cp "$here/fill" .
	"$sim" "$@" -- ./fill $# >out 2>err || status=$?
	while read -r n why; do
		echo "$n $why:"
		grep -v '^#' "${@:n+1:1}"
	done < <(grep '^[0-9]* shows' out)
	[ $status = 0 ] || fail "$(grep -v ': note: ' err)"
	same "$(grep -c ' ok$' out)" $#
}

examples_show_hello()
{
	all_are_filled "$top"/examples/boards/*.wiring
	contains "$(<err)" 'hpdisp-sim: these files could not share one Pi: '
}

# wiring NAME LINE...
wiring()
{
	printf '%s\n' "${@:2}" >"$1.wiring"
}

every_kind_of_chip()
{
	local chip n=0 bus='D0..D6 x.0..6' rest='A0..A1 GPIO12, GPIO13'

	for chip in 'mcp23017 i2c=1 address=0x27' 'mcp23008 i2c=1 address=0x21' \
		'pca9555 i2c=1 address=0x24' 'pcf8574 i2c=1 address=0x3a' 'pcf8575 i2c=1' \
		'mcp23s17 spi=0.1' '74hc595 spi=1.0' '4094 spi=0.0' '74hc164 spi=0.0' \
		'74hc595 data=GPIO5 clock=GPIO6 latch=GPIO7 enable=GPIO8' \
		'4094 data=GPIO5 clock=GPIO6 latch=GPIO7' '74hc164 data=GPIO5 clock=GPIO6'; do
		wiring "chip-$((n++))" 'part hpdl-1414' "chip x $chip" "$bus" "$rest" 'WR GPIO4 !GPIO22'
	done
	wiring two-expanders 'part hdsp-2112' 'chip a pcf8574 i2c=1 address=0x20' \
		'chip b mcp23008 i2c=1 address=0x21 speed=100000' 'D0..D7 b.0..7' 'A0..A4 a.0..4' \
		'CE GPIO5' 'WR GPIO4' 'rotation 180'
	wiring decoder 'part hpdl-1414' 'D0..D6 GPIO20..26' "$rest" 'SELECT GPIO4..7' \
		'codes 9 0 15 3' 'WR GPIO8'
	wiring supply 'part dl3416' 'D0..D6 GPIO20..26' "$rest" 'CE GPIO4' 'WR GPIO5' 'VDD GPIO16'
	wiring timer-pwm 'part hdsp-0784' 'D0..D3 GPIO20..23' 'LE GPIO4..5' 'PWM GPIO6'
	wiring second-pwm 'part hdsp-0784' 'D0..D3 GPIO20..23' 'LE GPIO4..5' 'PWM GPIO13'
	wiring two-rows 'part hcms-2921' 'columns 16' 'rows 2' 'spi 0.0' 'RS GPIO25'
	wiring columns 'part hdsp-2002lp' 'columns 8' 'spi 0.0' 'COL0..COL4 GPIO22..26' 'VB GPIO27' \
		'columns-on high' 'fitted column-driver' 'rotation 180'
	all_are_filled ./*.wiring
}

# Many random files are refused, so the first that get a sheet are taken.
random_files_show_hello()
{
	local n files=()

	mkdir random
	"$build/setup/write-random" random $((RANDOM_FILES * 12)) "${SEED:-1}"
	for ((n = 0; ${#files[@]} < RANDOM_FILES; n++)); do
		[ -e random/$n.wiring ] || fail "only ${#files[@]} files get a sheet"
		! "$setup" --json random/$n.wiring &>/dev/null || files+=("random/$n.wiring")
	done
	all_are_filled "${files[@]}"
}

# D0 and D1 are swapped in one, and D0 is inverted in the other.
faults_show_in_the_picture()
{
	local name

	for name in right wrong-sheet wrong-overlay; do
		cp "$top/demo/1-hpdl-1414.wiring" $name.wiring
	done
	export REAL_SETUP=$setup HPDISP_SETUP=$here/faulty-setup
	ends_with 0 "$sim" {right,wrong-sheet,wrong-overlay}.wiring -- \
		sh -c 'echo HELLO | tee /sys/class/auxdisplay/*/text >/dev/null; hpdisp-look'
	same "$(<out)" $'HELLO\nHFLLO\nIDMMN!!!'
}

shipped_displays_do_everything()
{
	ends_with 0 "$sim" --png last.png --vcd pins -- sh -ec '
		cd /sys/class/auxdisplay
		for d in *; do echo 1 >$d/self_test & done; wait; cat hpdisp0/self_test
		echo Grüße | tee hpdisp[025]/text >/dev/null; echo -4.27 >hpdisp3/text
		printf "HI\n" >hpdisp1/text; hpdisp-look
		printf "\fLCD" >/dev/lcd; hpdisp-look hpdisp0; ! hpdisp-look 6
		hpdisp-look --draw 0 | grep -c "^hpdisp0 .*█"'
	same "$(<out)" $'pass\nGrüße\nHI\nGrüße\n  -4.27\n\nGrüße\nLCD\n1'
	same "$(<err)" 'hpdisp-look: there is no display "6"; "hpdispctl list" names them'
	MAKEFLAGS='' make -s -C "$top" BUILD="$build" replay
	"$build/hpdisp-replay" --png replayed.png pins/hpdisp{0..5}.vcd >report || [ $? = 3 ]
	contains "$(<report)" '"LCD     "'
	# The guest rounds in its own way, so the two may differ by a shade.
	pngtopnm last.png >last.ppm
	pngtopnm replayed.png >replayed.ppm
	[ "$(pamarith -difference last.ppm replayed.ppm | pamsumm -max -brief)" -le 4 ]
}

try 'every file of examples/boards shows HELLO or a number' examples_show_hello
try 'every expander, register and way to dim' every_kind_of_chip
try 'seeded random files show HELLO or a number' random_files_show_hello
try 'a wrong pin in the sheet, and a wrong polarity in the overlay, show' faults_show_in_the_picture
try 'the shipped displays are read, drawn, painted and recorded' shipped_displays_do_everything
