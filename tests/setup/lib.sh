# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the cases share. A wiring is written on one line here, with "|" between its lines.

export PATH=$BUILT:$PATH HPDISP_SYSFS=$SCRATCH/no-sysfs
export REAL_TREES=${TREES:+$(realpath "$TREES")}
TREES=$BUILT/trees

# A small tree, with every pin free
FREE_PI=$SCRATCH/free-pi.dtb
cp "$TREES/vendor-pi5.dtb" "$FREE_PI"
fdtput -r "$FREE_PI" /rp1/serial@30000

# Each has three lines and leaves its strobe to the case, which so starts at line 4.
export BUS_1414='part hpdl-1414|D0..D6 GPIO20..GPIO26|A0..A1 GPIO12..GPIO13'
export BUS_2416=${BUS_1414/hpdl-1414/hdlg-2416}
export BUS_211X='part hdsp-2112|D0..D7 GPIO20..GPIO27|A0..A4 GPIO9..GPIO13'
export BUS_200X='part hdsp-2000lp|DIN GPIO10|CLK GPIO11'
export BUS_078X='part hdsp-0781|D0..D3 GPIO20..GPIO23|LE GPIO4..GPIO6'
export IO='chip io mcp23017 i2c=1'

# in_folder NAME FUNCTION...: a case, in an empty folder of its own
in_folder()
{
	check "$1" enter_folder "${@:2}"
}

enter_folder()
{
	cd "$(mktemp -d -p "$SCRATCH")" || exit
	"$@"
}

write()
{
	printf '%s\n' "${2//|/$'\n'}" >"$1"
}

# merge TREE WIRING: gives out.dtbo, and merged.dtb from it. TREE is a name or a file.
# U-Boot and a Pi's firmware must come to the same tree.
merge()
{
	local base=$1

	[ -e "$base" ] || base=$TREES/$1.dtb
	write desk "$2"
	hpdisp-setup desk --dtb "$base" -o out.dtbo 2>notes || fail "$(<notes)"
	fdtoverlay -i "$base" -o next.dtb out.dtbo
	merge-overlay "$base" merged.dtb out.dtbo
	cmp next.dtb merged.dtb
}

# amend TREE FRAGMENTS: gives amended.dtb, as a system's own overlay would.
amend()
{
	dtc -q -@ -o amendment.dtbo <<<"/dts-v1/; /plugin/; $2"
	fdtoverlay -i "$TREES/$1.dtb" -o amended.dtb amendment.dtbo
}

# refused WIRING LINE WORDS [OPTION...]: at that line, with a cure, and writing nothing
refused()
{
	local status=0 options=("${@:4}") message

	[ $# -gt 3 ] || options=(--dtb "$TREES/pi4.dtb")
	write desk "$1"
	hpdisp-setup desk -o refused.dtbo "${options[@]}" 2>messages || status=$?
	message=$(tail -n 1 messages)
	[[ $status == 1 && $message == "desk:$2: "*"; "* && ! -e refused.dtbo ]] ||
		fail "$1: wanted a refusal of line $2, and found status $status: $message"
	contains "$message" "$3"
}

# path_of NAME: of the merged tree's node that is called so
path_of()
{
	dtc -q -I dtb merged.dtb | awk -v name="$1" '
		/\{$/ { path[++depth] = $1 }
		/\{$/ && $1 == name { for (i = 2; i <= depth; i++) printf "/%s", path[i]; print "" }
		/^\t*\};$/ { depth-- }'
}

# has NODE PROPERTY VALUE. In VALUE, &NAME is that node's phandle.
has()
{
	local word wanted=() found

	for word in $3; do
		[[ $word != '&'* ]] || word=$(fdtget merged.dtb "$(path_of "${word#&}")" phandle)
		wanted+=("$word")
	done
	found=$(fdtget -d absent merged.dtb "$(path_of "$1")" "$2")
	same "$1 $2: $found" "$1 $2: ${wanted[*]}"
}
