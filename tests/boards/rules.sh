# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # "run" sets the variables
# What holds for all the overlays and the schemas. Each rule prints its findings.

# A tree as text, without the labels, which only some tools keep, or the phandles' own numbers.
contents()
{
	fdtput -r "$1" /__symbols__
	dtc -q -s -I dtb "$1" | grep -v 'phandle = '
}

plain_fdtoverlay()
{
	local overlay

	for overlay in "$overlays"/*.dtbo; do
		"${merge[@]}" "$work/$board.dtb" "$work/merged.dtb" "$overlay"
		fdtoverlay -i "$work/$board.dtb" -o "$work/plain.dtb" "$overlay" &&
			diff <(contents "$work/merged.dtb") <(contents "$work/plain.dtb")
	done
}

# on_soc NAME: $node has NAME-gpios, and every line of it is the SoC's.
on_soc()
{
	local controllers

	controllers=$(fdtget -d none "$tree" "$node" "$1-gpios" | xargs -n 3 | cut -d ' ' -f 1 | uniq)
	[ "$controllers" = "$(fdtget "$tree" "$(path_of gpio)" phandle)" ]
}

# Only lines that do not sleep can be moved by the timer's interrupt.
safe_by_default()
{
	local overlay node multiplexed=0

	for overlay in "$overlays"/*.dtbo; do
		fdtdump "$overlay" 2>/dev/null | grep -c column-gpios >/dev/null || continue
		apply "$(basename "$overlay" .dtbo)"
		fdtoverlay -i "$work/$board.dtb" -o "$work/plain.dtb" "$overlay"
		node=$(tree=$work/plain.dtb path_of display)
		on_soc blank || on_soc column || echo "$overlay: neither VB nor the columns are on the SoC"
		multiplexed=$((multiplexed + 1))
	done
	[ $multiplexed -gt 0 ] || echo "no overlay has columns"
}

# They were applied at boot, which is what the stand-in does without --run-time.
version_1()
{
	local merge=("${merge[0]}") overlays=tests/boards/version-1 node

	node=/display-hdsp211x
	apply hdsp211x modules=2 no_fl rd_pin=8
	lines chip-enable low 5 6
	node=/display-hpdl1414
	apply hpdl1414 modules=3
	lines write low 4 5 6
	node=/display-hdsp200x
	apply hdsp200x modules=2 col_active_low
	lines column low {22..26}
	node=/display-hdsp078x/over-range
	apply hdsp078x minus_pin=17
	lines minus high 17
	overlays=${BUILD:-build}/boards/version-1 apply hdsp078x
	lines one high 18
}

stand_in_is_strict()
{
	local merge=("${BUILD:-build}/merge-overlay" --run-time) second

	overlays=tests/boards/version-1 rejects hdsp078x minus_pin=17
	rejects hpdl1414 'label=C:\display'
	rejects hpdl1414 "boot_message=$(printf '%256s' '')"
	for second in '&{/new} { a; };' '&{/} { new { a; }; };'; do
		echo "/dts-v1/; /plugin/; &{/} { x: new { b = <&gpio>; }; }; $second" |
			dtc -q -@ -o "$work/twice.dtbo"
		"${merge[0]}" "$work/$board.dtb" "$work/merged.dtb" "$work/twice.dtbo"
		! "${merge[@]}" "$work/$board.dtb" "$work/merged.dtb" "$work/twice.dtbo" 2>/dev/null ||
			echo "a second fragment is accepted: $second"
	done
}

# spoil OVERLAY[/CHILD] TYPE PROPERTY VALUE...: a tree with that change, which must be refused.
spoil()
{
	local wrong=$work/wrong/${1/\//-}-$3.dtb

	"${merge[@]}" "$work/$board.dtb" "$wrong" "$overlays/${1%/*}.dtbo"
	fdtput -t "$2" "$wrong" "/display-$1" "${@:3}"
}

schemas_refuse()
{
	local findings file list

	mkdir "$work/wrong"
	spoil hdsp211x u rotation 90
	spoil hpdl1414 u rotation 180
	spoil hdsp078x u rotation 180
	spoil hpdl1414 u avago,settle-time-ns 5001
	spoil hdsp200x u retain-state-shutdown
	spoil hdsp078x/over-range s status okay
	# Without D7, and without A4
	for list in data:21 address:12; do
		file=$work/wrong/rotated-short-${list%:*}.dtb
		"${merge[@]}" "$work/$board.dtb" "$file" "$overlays/hdsp211x.dtbo" rotation=180
		fdtget "$file" /display-hdsp211x "${list%:*}-gpios" | cut -d ' ' -f "-${list#*:}" |
			xargs fdtput "$file" /display-hdsp211x "${list%:*}-gpios"
	done

	findings=$(scripts/dt-validate "$work"/wrong/*.dtb) || true
	for file in "$work"/wrong/*.dtb; do
		[[ $findings == *"${file##*/}: "* ]] || echo "the schemas accept $file"
	done
}
