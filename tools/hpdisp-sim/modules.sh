# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # hpdisp-sim sets $built, $here and $work
# Chooses the guest's modules. Loading one takes time, so it gets only those that it needs.

# add_module FILE: puts it into the guest, after those that it depends on.
add_module()
{
	local name

	[ -e "$1" ] && [ ! -e "$work/root/modules/${1##*/}" ] || return 0
	cp "$1" "$work/root/modules"
	for name in $(grep -aoP 'depends=\K[\w,-]*' "$1" | tr , ' '); do
		add_module "${1%/*}/$name.ko"
	done
	echo "${1##*/}" >>"$work/root/modules/order"
}

# Prints the module aliases of the nodes that are turned on.
aliases()
{
	awk '/{$/ { name = "" }
	     /^\t*compatible = / { split($0, part, "\""); name = part[2] }
	     /^\t*status = "disabled"/ { name = "" }
	     name != "" && /^(\t*};)?$/ { print "T*C" name; name = "" }' "$work/nodes.dts"
}

# add_modules NAME...: those, and the drivers of all the nodes.
add_modules()
{
	local name file folders=("$built/modules")

	aliases >"$work/aliases"
	if grep -qE 'mcp23|pcf857|pwm-gpio' "$work/aliases"; then
		folders+=("$("$here/missing-drivers" "$built/kernel")")
	fi
	for name; do
		add_module "$built/modules/$name.ko"
	done
	while read -r file; do
		add_module "$file"
	done < <(grep -rlaF -f "$work/aliases" --include='*.ko' "${folders[@]}")
}
