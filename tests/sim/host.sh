# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # "run" sets the paths
# What needs no guest

refuses_options()
{
	ends_with 125 "$sim" "${@:2}"
	contains "$(<err)" "$1"
	same "$(<out)" ''
}

bad_options_are_refused()
{
	cp "$desk" desk.txt
	echo old >old.json
	refuses_options 'there is no option --frob' --frob
	refuses_options '--for needs a value' --for
	for value in 0 -1 1e3 ten 1,5 . 0.0; do
		refuses_options 'a number of seconds' --for "$value"
	done
	refuses_options 'is no time' --at 'half past never'
	TZ=Europe/Berlin refuses_options 'is no time' --at '2030-03-31 02:30'
	refuses_options 'from 1970' --at 1960-01-01
	refuses_options 'no name of a package' --package '-o x'
	refuses_options 'no such package' --log old.json --package no-such-hpdisp-package -- true
	refuses_options 'a command goes after "--"' desk.txt python3 clock.py
	refuses_options 'would overwrite desk.wiring' --log desk.wiring -- true
	refuses_options 'would overwrite desk.txt' --png ./desk.txt desk.txt
	refuses_options 'cannot write absent/log' --log absent/log -- true
	cmp desk.txt "$desk"
	same "$(<old.json)" old
}

no_sheet_no_simulation()
{
	local file

	printf 'part hpdl-1414\nD0..D6 GPIO20..GPIO26\nA0..A1 GPIO12, GPIO12\nWR GPIO4\n' >twice.wiring
	printf 'part hdsp-2113x\n' >unknown.wiring
	for file in *.wiring; do
		ends_with 1 "$setup" "$file"
		tail -n 1 err >sheet
		ends_with 125 "$sim" "$desk" "$file" -- true
		same "$(<err)" "$(<sheet)"
	done
}

help_page_and_completion_agree()
{
	local option page

	ln -s "$sim" link
	same "$(./link --version)" "hpdisp-sim $("$top/scripts/version")"
	refuses 'No space left' sh -c './link --help >/dev/full'
	page=$(LC_ALL=C MANWIDTH=200 man --warnings -l "$sim.1" 2>warnings)
	same "$(<warnings)" ''
	# shellcheck source=tools/hpdisp-sim/hpdisp-sim.bash
	. "$sim.bash"
	COMP_WORDS=(hpdisp-sim --) COMP_CWORD=1
	_hpdisp_sim
	same "$(printf '%s\n' "${COMPREPLY[@]}" | sort)" \
		"$(./link --help | grep -oE -- '--[a-z]+' | sort -u)"
	for option in "${COMPREPLY[@]}"; do
		contains "$page" "$option"
	done
}

# By reading alone, since one that lacked the guard would harm the host.
every_init_is_guarded()
{
	local file count=0

	while read -r file; do
		grep -m 1 '^[^#]' "$file" | grep -qx '\[ \$\$ = 1 \] || { echo .* >&2; exit 1; }' ||
			fail "$file does not start by checking that it is process 1"
		count=$((count + 1))
	done < <(find "$top"/{demo,scripts,tests,tools} -type f -name init)
	[ $count -ge 4 ] || fail "found only $count"
}

# guests_with MIB
guests_with()
{
	echo "MemAvailable: $(($1 * 1024)) kB" >proc/meminfo
	OMP_NUM_THREADS=8 "$top/scripts/count-guests" .
}

guests_fit_the_memory()
{
	mkdir -p proc sys/fs/cgroup
	echo max >sys/fs/cgroup/memory.max
	same "$(guests_with 64000) $(guests_with 4000) $(guests_with 500)" '8 3 1'
	echo $((3 << 30)) >sys/fs/cgroup/memory.max
	same "$(guests_with 64000)" 2
}

try 'bad options are refused, and lose nothing' bad_options_are_refused
try 'a wiring that gets no sheet gets the same message' no_sheet_no_simulation
try 'the help, the man page and the completion agree' help_page_and_completion_agree
try 'every init refuses unless it is process 1' every_init_is_guarded
try 'the number of guests fits the free memory' guests_fit_the_memory
