# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the emulated boards must show. Each line is
#
#   shows OVERLAY[,PARAMETER]...|FILE.wiring TEXT PICTURE PART [OPTION]... PIN=GPIOS...
#
# TEXT is written to the display, unless it is empty. PICTURE has a bar around
# each row. The rest describes the parts and their wiring, as judge.c explains.
# The defaults are those of the wiring pages.
#
# One boot takes a case of each overlay, so the overlay with the most sets the time.
# A wiring file has a boot to itself.

bus_211x=('D#=20-27' 'A#=9-13')
bus_1414=('D#=20-26' 'A#=12,13')
bus_200x=(DIN=10 CLK=11 'COL#=22-26' VB=27)

shows hdsp211x HELLO '|HELLO   |' hdsp-2112 "${bus_211x[@]}" CE0=5 WR=4 FL=16 RST=17
shows hdsp211x,part=2503,modules=2,rows=2,no_wr,no_fl,ce2_pin=4,d0_pin=18,a4_pin=19,rst_pin=8 \
	'Two rows of text' '|Two rows| of text|' \
	hdsp-2503 modules=2 rows=2 'D#=18,21-27' 'A#=9-12,19' 'CE#=5,4' RST=8

shows hpdl1414 PI-3 '|PI-3|' hpdl-1414 "${bus_1414[@]}" WR0=4
shows hpdl1414,modules=3,wr2_pin=8,d6_pin=9,a0_pin=10 'Hello, world' '|HELLO, WORLD|' \
	hpdl-1414 modules=3 'D#=20-25,9' 'A#=10,13' 'WR#=4,8,6'

shows hdsp200x Zero '|Zero|' hdsp-2000lp "${bus_200x[@]}"
low_columns=col_active_low,col1_pin=4,col2_pin=5,col3_pin=6,col4_pin=7,col5_pin=8
shows hdsp200x,part=2002,modules=2,no_vb,data_pin=20,clock_pin=21,$low_columns \
	HELLO '|HELLO   |' hdsp-2002 modules=2 columns=low DIN=20 CLK=21 'COL#=4-8'

shows hdsp078x 7 '|7|' hdsp-0781 'D#=20-23' LE0=4
shows hdsp078x,modules=3,dp_pin=24,plus_pin=16,minus_pin=17,one_pin=18,one_dp_pin=19 \
	-12.34 '|-12.34|' \
	hdsp-0781 modules=3 over-range 'D#=20-23' 'LE#=4-6' DP=24 PLUS=16 MINUS=17 ONE=18 ODP=19
shows hdsp078x,part=0784,modules=4,blank_pin=24,x1_pin=9,latch4_pin=8 0xbeef '|BEEF|' \
	hdsp-0784 modules=4 'D#=9,21-23' 'LE#=4-6,8' BL=24

shows hpdl2416 Pi-3 '|PI-3|' hpdl-2416 "${bus_1414[@]}" CE0=4 WR=8 CU=17 BL=18
shows hpdl2416,part=hdlg2416,modules=2,no_bl,cu_pin=27,cue_pin=9,clr_pin=10,boot_message=Hello '' \
	'|Hello   |' hdlg-2416 modules=2 "${bus_1414[@]}" 'CE#=4,5' WR=8 CU=27 CUE=9 CLR=10

shows hcms29xx 'Hello Pi' '|Hello Pi|' hcms-2912 modules=2 DIN=10 CLK=11 CE=8 RS=25 RST=24
shows hcms29xx,part=2922,no_rst,bl_pin=6,data_pin=20,clock_pin=21,ce_pin=4,rs_pin=5 \
	'Two rows of text' '|Two rows| of text|' \
	hcms-2922 modules=4 rows=2 DIN=20 CLK=21 CE=4 RS=5 BL=6

# A '^' marks a character that is upside down.
shows hdsp211x,rotation=180 Pi '|      ^i^P|' hdsp-2112 "${bus_211x[@]}" CE0=5 WR=4 FL=16 RST=17
shows hdsp200x,rotation=180,boot_message=Pi,settle_ns=1000 '' '|  ^i^P|' \
	hdsp-2000lp "${bus_200x[@]}"
shows hpdl2416,brightness=0 DARK '|    |' hpdl-2416 "${bus_1414[@]}" CE0=4 WR=8 CU=17 BL=18
shows hpdl1414,boot_message=BOOT,settle_ns=5000 '' '|BOOT|' hpdl-1414 "${bus_1414[@]}" WR0=4

# What hpdisp-setup installs. Lines 32 and up are the outputs of the 74HC595s.
shows tests/pi/wirings/direct.wiring HELLO '|HELLO   |' hpdl-1414 modules=2 "${bus_1414[@]}" 'WR#=4,5'
shows tests/pi/wirings/data-shifted.wiring HELLO '|HELLO   |' \
	hdsp-2112 595=10,11,8 'D#=32-39' 'A#=12,13,16' CE0=5 WR=6
shows tests/pi/wirings/all-shifted.wiring HELLO '|HELLO   |' \
	hpdl-1414 modules=2 595=22,23,24 'D#=32-38' 'A#=40,41' 'WR#=42,47'

# What users stored with version 1
stored=tests/boards/version-1
shows "$stored/hdsp211x.dtbo,no_fl" HELLO '|HELLO   |' \
	hdsp-2112 "${bus_211x[@]}" CE0=5 WR=4 RST=17
shows "$stored/hpdl1414.dtbo,modules=2" HELLO '|HELLO   |' \
	hpdl-1414 modules=2 "${bus_1414[@]}" 'WR#=4,5'
shows "$stored/hdsp200x.dtbo" Zero '|Zero|' hdsp-2000lp "${bus_200x[@]}"
shows "${BUILD:-build}/boards/version-1/hdsp078x.dtbo" +12.34 '|+12.34|' \
	hdsp-0781 modules=3 over-range 'D#=20-23' 'LE#=4-6' DP=24 PLUS=16 MINUS=17 ONE=18
