# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Whatever is accepted, the schemas accept. RANDOM_WIRINGS and RANDOM_SEED try others.

# keep FILE: merges it, for "validate".
keep()
{
	hpdisp-setup "$1" --dtb "$FREE_PI" -o out.dtbo || return
	fdtoverlay -i "$FREE_PI" -o "$(basename "$1").dtb" out.dtbo || exit
}

validate()
{
	"$TOP/scripts/dt-validate" "$PWD"/*.dtb
}

every_part()
{
	local parts part

	parts=$(hpdisp-setup --parts)
	same "$(sort <<<"$parts")" "$(sed -nE 's/^ +(- |const: )(avago|siemens|infineon|ti),([^ ]+)$/\3/p' \
		"$TOP"/dt-bindings/*.yaml | sort -u)"
	for part in $parts; do
		hpdisp-setup --new "$part" >"$part.wiring"
		quietly keep "$part.wiring"
	done
	validate
}
in_folder 'every part of the schemas has a new file that they accept' every_part

examples()
{
	local file

	for file in "$TOP"/examples/boards/*.wiring; do
		contains "$(<"$file")" '# Untried'
		hpdisp-setup "$file" --dtb "$TREES/zero.dtb" --picture | xmllint --noout -
		keep "$file"
	done
	for file in "$HERE"/version-1/*.wiring; do
		keep "$file"
	done
	validate
}
in_folder 'the example boards and the stored files' examples

random_wirings()
{
	local count=${RANDOM_WIRINGS:-300} accepted=0 status file

	write-random . "$count" "${RANDOM_SEED:-1}"
	for file in *.wiring; do
		status=0
		keep "$file" 2>messages || status=$?
		if [ $status = 0 ]; then
			accepted=$((accepted + 1))
		elif [[ $status != 1 || $(tail -n 1 messages) != "$file":[1-9]*'; '* ]]; then
			fail "$(cat "$file" messages)"
		fi
	done
	((accepted * 5 > count && accepted * 5 < count * 4)) || fail "$accepted of $count accepted"
	validate
}
in_folder 'seeded random wirings' random_wirings
