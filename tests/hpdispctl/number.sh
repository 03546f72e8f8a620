# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Readings. The mock refuses nothing, so what depends on a refusal is in tests/suite.

# reads 'PART COLUMNS ROWS' VALUE=TEXT[=STATUS]...
reads()
{
	local example value text status

	# shellcheck disable=SC2086
	display 0 $1 light
	for example in "${@:2}"; do
		IFS='=' read -r value text status <<<"$example"
		put text 'the last reading'
		exits "${status:-0}" number "$value" ${DECIMALS:+--decimals "$DECIMALS"}
		holds text "$text"
	done
}
mocked 'number rounds a half away from zero' reads 'hdsp-0781 3 1' 2.675=2.68 0.125=0.13 \
	-2.25=-2.3 9.995=10.0 999.49=999 -0.04=0.0 -0.05=-0.1 0.00001=0.00
mocked 'number keeps the places that it is given' reads 'hdsp-0781 6 1' 21.50=21.50 21=21 007=7 \
	.5=0.5 5.=5 -0=0 0e5=0 0.0=0.0
mocked 'number takes what programs and people write' reads 'hdsp-0781 6 1' 1.5e3=1500 \
	48312e-3=48.312 1E+2=100 +7=7 −1,5=-1.5 1,234.5=1234.5 1.234,5=1234.5 "1'234=1234" \
	$' 42 \r=42' 0x2a=42 1e-99999999999999999999=0.00000
mocked 'number keeps every digit of a long one' reads 'hdsp-0781 20 1' \
	12345678901234567891=12345678901234567891
mocked 'number shows dashes for no reading' reads 'hdsp-0781 4 1' nan=---- -NaN=---- -inf=---- \
	Infinity=---- 9999.5=---- -999.5=---- 1e99999999999999999999=---- 0x10000000000000000=----
mocked 'number shows dashes for rubbish, and says so' reads 'hdsp-0781 2 1' =--=6 abc=--=6 \
	1x=--=6 .=--=6 1e=--=6 e-3=--=6 1.2.3=--=6 1.234.567=--=6 1,23.4=--=6 '1 2=--=6' 0x=--=6 +-1=--=6 \
	"$(printf %02000d 1)=--=6"
mocked 'number counts the point on text displays' reads 'hpdl-1414 4 1' 3.14159=3.14 \
	'123.4= 123' '7=   7' 12345=----
mocked 'number goes dark with no minus' reads 'hdsp-0784 2 1' 41.5=42 0x2a=2A -1==6 nan==6 100==6

over_range_number()
{
	local node=sys/class/auxdisplay/hpdisp0/device/of_node/over-range

	mkdir -p $node
	touch $node/{minus,one}-gpios
	reads 'hdsp-0781 4 1' -1999=-1999 2000=---- 19.996=20.0
	printf 'disabled\0' >$node/status
	reads 'hdsp-0781 4 1' -1999=---- 2000=2000
}
mocked 'number uses an over-range cell, unless it is disabled' over_range_number
mocked 'number groups as the driver does' reads 'hdsp-0781 8 1' 1,234,567=1234567 \
	1.234.567,8=1234567.8 1.234.567=----=6 1.234=1.234 1,234=1.234

DECIMALS=1 mocked '--decimals keeps the point in its place, while the number fits' \
	reads 'hdsp-0781 4 1' 21=21.0 21.46=21.5 48312e-3=48.3 -0.04=0.0 999.96=1000 12345=----
DECIMALS=0 mocked '--decimals 0 gives whole numbers' reads 'hpdl-1414 4 1' '2.5=   3'

follows_readings()
{
	display 0 hdsp-0781 4 1
	put scroll_step_ms 0
	printf '%s\n' 21.5 23.456 12:34 1.2.3.4. 12345 '' | exits 0 follow
	holds text.log $'21.5\n|23.46\n|12:34\n|1.2.3.4.\n|----\n|\n|'
	printf '21.5\nunavailable\n' | exits 6 follow
	holds text ----
	printf '21.5\n%03000d\n' 1 | exits 6 follow
	holds text ----
	echo 7 | exits 0 follow --decimals 2
	holds text 7.00
	put scroll_step_ms 500
	echo 12345 | exits 0 follow
	holds text 12345
}
mocked 'follow never leaves the last reading on digits' follows_readings
