# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034 # the helpers in "run" read node and controller
# What each overlay must put in the tree. The defaults are those of the wiring pages.

# pins PREFIX FIRST PIN...: the parameters PREFIXn_pin=PIN, with n counting from FIRST.
pins()
{
	local prefix=$1 n=$2 pin

	shift 2
	for pin; do
		echo "$prefix$((n++))_pin=$pin"
	done
}

# each_count OVERLAY LIST PREFIX DEFAULT_PIN...: every module count, with the
# default strobes and with moved ones, and nothing beyond.
each_count()
{
	local overlay=$1 list=$2 prefix=$3 n moved

	shift 3
	for ((n = 1; n <= $#; n++)); do
		apply "$overlay" modules=$n
		lines "$list" low "${@:1:n}"
		mapfile -t moved < <(seq 0 $((n - 1)))
		# shellcheck disable=SC2046 # one word a parameter
		apply "$overlay" $(pins "$prefix" 1 "${moved[@]}") modules=$n
		lines "$list" low "${moved[@]}"
	done
	rejects "$overlay" modules=0
	rejects "$overlay" modules=$n
}

# each_part OVERLAY [PART=]COMPATIBLE...: PART defaults to what follows the hyphen.
each_part()
{
	local overlay=$1 compatible

	shift
	for compatible; do
		[[ $compatible == *=* ]] || compatible=${compatible#*-}=$compatible
		apply "$overlay" "part=${compatible%=*}"
		has compatible "${compatible#*=}"
	done
	rejects "$overlay" part=1234
}

# common_parameters OVERLAY [SIZE_PARAMETER]
common_parameters()
{
	apply "$1" "${2:-modules=2}" rows=2 label=panel charlcd 'boot_message=Up\x2c up' settle_ns=5000 \
		brightness=1
	has default-brightness 1
	has linux,boot-message "Up, up"
	has avago,settle-time-ns 5000
	has display-height-chars 2
	has label panel
	has linux,charlcd ""
}

# rotates OVERLAY
rotates()
{
	apply "$1" rotation=180
	has rotation 180
	rejects "$1" rotation=90
}

# retains_state OVERLAY
retains_state()
{
	apply "$1" retain_state
	has retain-state-shutdown ""
}

# hdsp211x_parameters OVERLAY
hdsp211x_parameters()
{
	common_parameters "$1"
	once rotates "$1"
	once retains_state "$1"
	apply "$1" part=2503 heat_sink clock_hz=57000 d0_pin=15 d1_pin=14 d2_pin=13 d3_pin=12 \
		d4_pin=11 d5_pin=10 d6_pin=9 d7_pin=8 a0_pin=7 a1_pin=6 a2_pin=3 a3_pin=2 \
		a4_pin=1 rst_pin=0
	has compatible avago,hdsp-2503
	has avago,heat-sink ""
	has clock-frequency 57000
	lines data high {15..8}
	lines address high 7 6 3 2 1
	lines reset low 0
}

# hdsp200x_defaults OVERLAY
hdsp200x_defaults()
{
	apply "$1"
	has compatible infineon,hdsp-2000lp
	has display-width-chars 4
	lines column high {22..26}
	lines blank low 27
	pulls down {22..26}
}

# hdsp200x_parameters OVERLAY
hdsp200x_parameters()
{
	common_parameters "$1"
	has display-width-chars 8
	once rotates "$1"
	rejects "$1" retain_state
	apply "$1" part=2002 modules=16 refresh_hz=250 heat_sink col_active_low vb_pin=17 \
		col1_pin=4 col2_pin=5 col3_pin=6 col4_pin=12 col5_pin=13
	has compatible avago,hdsp-2002
	has display-width-chars 64
	has refresh-rate-hz 250
	has avago,heat-sink ""
	lines column low 4 5 6 12 13
	lines blank low 17
	pulls up 4 5 6 12 13
	apply "$1" col_active_low=off no_vb
	lines column high {22..26}
	pulls down {22..26}
	has blank-gpios absent
}

case_hdsp211x_defaults()
{
	local node=/display-hdsp211x

	apply hdsp211x
	has compatible avago,hdsp-2112
	lines data high {20..27}
	lines address high {9..13}
	lines chip-enable low 5
	lines write low 4
	lines flash low 16
	lines reset low 17
	has read-gpios absent
}

case_hdsp211x_parameters()
{
	local node=/display-hdsp211x

	hdsp211x_parameters hdsp211x
	once each_count hdsp211x chip-enable ce {5..8}
	once each_part hdsp211x avago,hdsp-{2107,211{0..3},212{1..3},250{0..4}}
	apply hdsp211x wr_pin=18 fl_pin=19 rd_pin=8
	lines write low 18
	lines flash low 19
	lines read low 8
	pulls up 8
	apply hdsp211x no_wr no_fl
	has write-gpios absent
	has flash-gpios absent
	lines reset low 17
	apply hdsp211x no_rst no_fl
	has reset-gpios absent
	lines write low 4
	apply hdsp211x wr_pin=18 no_wr=off fl_pin=19 no_fl no_rst=off
	lines write low 18
	has flash-gpios absent
	lines reset low 17
}

case_hdsp211x_on_an_MCP23017()
{
	local node=/display-hdsp211x-mcp23017 controller

	apply hdsp211x-mcp23017 addr=0x27
	controller=$(path_of i2c1)/gpio@27
	node=$controller has reg $((0x27))
	lines chip-enable low 14

	apply hdsp211x-mcp23017
	controller=$(path_of i2c1)/gpio@20
	node=$controller has compatible microchip,mcp23017
	lines data high {0..7}
	lines address high {8..12}
	lines reset low 13
	has write-gpios absent

	hdsp211x_parameters hdsp211x-mcp23017
	once each_count hdsp211x-mcp23017 chip-enable ce 14 15
}

case_hpdl1414_defaults()
{
	local node=/display-hpdl1414

	apply hpdl1414
	has compatible avago,hpdl-1414
	lines data high {20..26}
	lines address high 12 13
	lines write low 4
}

case_hpdl1414_parameters()
{
	local node=/display-hpdl1414

	common_parameters hpdl1414
	once retains_state hpdl1414
	once each_part hpdl1414 hpdl1414=avago,hpdl-1414 dl1414=siemens,dl1414
	once each_count hpdl1414 write wr {4..8} {16..18}
	apply hpdl1414 d0_pin=11 d1_pin=10 d2_pin=9 d3_pin=8 d4_pin=7 d5_pin=6 d6_pin=5 \
		a0_pin=27 a1_pin=19
	lines data high {11..5}
	lines address high 27 19
}

case_hdsp200x_on_GPIO()
{
	local node=/display-hdsp200x

	hdsp200x_defaults hdsp200x
	lines data high 10
	lines clock high 11
	hdsp200x_parameters hdsp200x
	once each_part hdsp200x avago,hdsp-200{0..3} infineon,hdsp-200{0..3}lp
	apply hdsp200x data_pin=20 clock_pin=21
	lines data high 20
	lines clock high 21
}

case_hdsp200x_on_SPI()
{
	local node bus

	apply hdsp200x-spi speed=500000 clock_inverted
	bus=$(path_of spi0)
	node=$bus has status okay
	node=$bus/spidev@0 has status disabled
	node=$bus/spidev@1 has status disabled
	node=$bus/display@0
	has spi-max-frequency 500000
	has spi-cpol ""

	hdsp200x_defaults hdsp200x-spi
	has spi-max-frequency 2000000
	has spi-cpol absent
	hdsp200x_parameters hdsp200x-spi
}

# hcms29xx_parameters OVERLAY
hcms29xx_parameters()
{
	apply "$1"
	has compatible avago,hcms-2912
	has display-width-chars absent
	has display-height-chars absent
	lines register-select high 25
	lines reset low 24
	has blank-gpios absent
	common_parameters "$1" columns=32
	has display-width-chars 32
	once rotates "$1"
	once retains_state "$1"
	apply "$1" part=3906 heat_sink rs_pin=5 rst_pin=17 bl_pin=6
	has compatible avago,hcms-3906
	has avago,heat-sink ""
	lines register-select high 5
	lines reset low 17
	lines blank high 6
	apply "$1" no_rst
	has reset-gpios absent
}

case_hcms29xx_on_GPIO()
{
	local node=/display-hcms29xx

	hcms29xx_parameters hcms29xx
	lines data high 10
	lines clock high 11
	lines chip-enable low 8
	once each_part hcms29xx avago,hcms-{29{0,1,2,6,7}{1..5},39{0,1,6,7}{2,4,6,7}}
	apply hcms29xx data_pin=20 clock_pin=21 ce_pin=4
	lines data high 20
	lines clock high 21
	lines chip-enable low 4
}

case_hcms29xx_on_SPI()
{
	local node bus

	apply hcms29xx-spi speed=500000
	bus=$(path_of spi0)
	node=$bus has status okay
	node=$bus/spidev@0 has status disabled
	node=$bus/display@0
	has spi-max-frequency 500000
	hcms29xx_parameters hcms29xx-spi
	has spi-max-frequency 2000000
}

case_hdsp078x_defaults()
{
	local node=/display-hdsp078x

	apply hdsp078x
	has compatible avago,hdsp-0781
	lines data high {20..23}
	lines latch low 4
	has dp-gpios absent
	has blank-gpios absent
	node=$node/over-range has status disabled
}

case_hdsp078x_parameters()
{
	local node=/display-hdsp078x

	common_parameters hdsp078x
	once retains_state hdsp078x
	once each_count hdsp078x latch latch {4..8} 12 13 25
	once each_part hdsp078x avago,hdsp-0{78{1,2,4},79{1,2,4},88{1,4},98{1,4}} \
		avago,5082-73{00,02,40} til311=ti,til311
	apply hdsp078x part=til311 modules=3 dp_pin=24 dp_digit=1
	has avago,dp-digits 1
	apply hdsp078x part=0784 blank_pin=24 x1_pin=9 x2_pin=10 x4_pin=11 x8_pin=12
	lines data high {9..12}
	lines blank high 24
	apply hdsp078x dp_pin=24 plus_pin=16 minus_pin=17 one_pin=18 one_dp_pin=19
	lines dp low 24
	node+=/over-range
	lines plus high 16
	lines minus high 17
	lines one high 18
	lines dp high 19
	apply hdsp078x minus_pin=17
	has status okay
	lines minus high 17
	has plus-gpios absent
}

case_hpdl2416_defaults()
{
	local node=/display-hpdl2416

	apply hpdl2416
	has compatible avago,hpdl-2416
	lines data high {20..26}
	lines address high 12 13
	lines chip-enable low 4
	lines write low 8
	lines cursor-select low 17
	lines blank low 18
	has cursor-enable-gpios absent
	has clear-gpios absent
}

case_hpdl2416_parameters()
{
	local node=/display-hpdl2416 colour parts=('hpdl2416=avago,hpdl-2416')

	common_parameters hpdl2416
	once retains_state hpdl2416
	once each_count hpdl2416 chip-enable ce {4..7} {9..11} 16
	for colour in a g o s u y; do
		parts+=("hdl${colour}2416=avago,hdl$colour-2416")
	done
	once each_part hpdl2416 "${parts[@]}" dl2416t=siemens,dl2416t dl3416=siemens,dl3416
	apply hpdl2416 d0_pin=11 d1_pin=10 d2_pin=9 d3_pin=8 d4_pin=7 d5_pin=6 d6_pin=5 \
		a0_pin=27 a1_pin=19 wr_pin=20 cu_pin=21 bl_pin=22 cue_pin=23 clr_pin=24
	lines data high {11..5}
	lines address high 27 19
	lines write low 20
	lines cursor-select low 21
	lines blank low 22
	lines cursor-enable high 23
	lines clear low 24
	apply hpdl2416 no_cu no_bl
	has cursor-select-gpios absent
	has blank-gpios absent
}
