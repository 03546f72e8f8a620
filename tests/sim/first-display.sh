# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tests/sim/run sets the variables
# The commands of docs/first-display.md, as they stand there. Installing the drivers and
# booting them is a case of check-install.

# commands_of STEP
commands_of()
{
	awk -v step="## $1." '
		/^## / { wanted = index($0, step) == 1 }
		/^```/ { inside = $0 == "```sh"; next }
		wanted && inside' "$top/docs/first-display.md"
}

# The links make this folder stand for a clone.
follow_step()
{
	local commands

	commands=$(commands_of "$1")
	[ -n "$commands" ] || fail "step $1 has no commands"
	HPDISP_SYSFS=/dev/null bash -ec "make() { command make -s -C \"\$top\" BUILD=\"\$build\" \"\$@\"; }
		${commands//hpdl-1414/$part}"
}

# first_display PART [LINE]
first_display()
{
	local part=$1 install

	export top
	ln -s "$build" build
	ln -s "$top/tools" tools
	follow_step 1
	echo "${2:-}" >>desk.wiring
	same "$(follow_step 2)" HELL
	contains "$(follow_step 3)" "4. Put the display in"
	grep -q "DS1  ${part^^}" desk.svg

	install=$(commands_of 5 | sed -n 's/^sudo hpdisp-setup //p')
	mkdir -p card/boot/firmware/overlays
	touch card/boot/firmware/config.txt
	# shellcheck disable=SC2086 # the page's arguments
	build/hpdisp-setup $install --root card --dtb "$build/setup/trees/vendor-pi4.dtb"
	contains "$(<card/boot/firmware/config.txt)" dtoverlay=

	same "$("$sim" desk.wiring -- sh -c "$(commands_of 6 | sed 's/sudo //'); hpdisp-look")" \
		$'HELLO\nHELL'
}

try "the page takes an HPDL-1414 to HELLO" first_display hpdl-1414
try "and an HDSP-200x, with its column driver" first_display hdsp-2002lp "fitted column-driver"
