# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The picture, --new, and the command line

# exits STATUS WORDS ARGUMENT...
exits()
{
	local status=0

	hpdisp-setup "${@:3}" >output 2>&1 || status=$?
	same $status "$1"
	contains "$(<output)" "$2"
}

command_line()
{
	local tree=(--dtb "$TREES/pi4.dtb")

	write desk "$BUS_1414|WR GPIO4"
	exits 0 Usage --help
	exits 0 '<svg' desk "${tree[@]}" --picture
	exits 2 'name a wiring file'
	exits 2 'one wiring file at a time' desk desk
	exits 2 'only one of' desk --install --remove
	exits 2 'standard output to itself' desk --json --picture
	exits 2 'standard output to itself' desk --json --install
	exits 2 'with >' --new hpdl-1414 desk
	exits 2 'after --picture' desk -o desk.svg
	exits 1 'the nearest is til311' --new til331
	exits 1 'cannot read none' none
	exits 1 'would overwrite desk' desk "${tree[@]}" -o ./desk
	exits 1 'cannot write /dev/full' desk "${tree[@]}" -o /dev/full
	refuses 'cannot write' bash -c 'hpdisp-setup --new til311 >/dev/full'
	same "$(head -n 1 desk)" 'part hpdl-1414'
}
in_folder 'a wrong command is refused, and loses nothing' command_line

completes()
{
	COMP_WORDS=(hpdisp-setup "${@:2}")
	COMP_CWORD=$(($# - 1))
	_hpdisp_setup
	same "${COMPREPLY[*]}" "$1"
}

man_page_and_completion()
{
	local source=$TOP/tools/hpdisp-setup option options page

	# shellcheck source=tools/hpdisp-setup/hpdisp-setup.bash
	. "$source/hpdisp-setup.bash"
	page=$(MANWIDTH=200 man --warnings -l "$source/hpdisp-setup.1" 2>warnings)
	same "$(<warnings)" ''
	options=$(hpdisp-setup --help | grep -oE -- '--[a-z]+')
	for option in $options; do
		contains "$page" "$option"
		completes "$option" "$option"
	done
	touch 'my desk'
	completes 'my desk' my
	completes 'hpdl-1414 hpdl-2416' --new HPDL
	completes '' --new x
}
in_folder 'the man page and the completion have every option' man_page_and_completion

examples_of_the_manual()
{
	local file

	awk '/^```text$/ { file = ++n ".wiring"; next } /^```/ { file = "" } file { print >file }' \
		"$TOP/docs/wiring-files.md"
	for file in *.wiring; do
		hpdisp-setup "$file" --dtb "$TREES/pi4.dtb"
	done
}
in_folder "the manual's wiring files are accepted" examples_of_the_manual
