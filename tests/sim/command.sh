# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154,SC2016 # "run" sets the paths, and the guest expands
# What reaches the command, and what comes back

arguments_and_streams()
{
	local words=('two  words' "it's" '"' '' '$HOME' '*' $'a\nb' \\ -- --for Grüße $'\xff')

	mkdir "a 'b', \"c\""
	cd a* || exit
	cp "$desk" 'my desk.wiring'
	ln -s "$sim" link
	head -c 300000 /dev/urandom >data
	ends_with 42 ./link 'my desk.wiring' -- sh -c \
		'printf "%s|" "$PWD" "$@" >words; cat; echo error >/dev/stderr; exit 42' sh \
		"${words[@]}" <data
	printf '%s|' "$PWD" "${words[@]}" | cmp - words
	cmp out data
	same "$(<err)" error
}

only_the_folder_is_shared()
{
	mkdir inside
	echo secret >outside
	ln -s ../outside inside/relative
	ln -s "$PWD/outside" inside/absolute
	cd inside || exit
	SECRET=1 ends_with 127 "$sim" "$desk" -- sh -c \
		'cat ../outside relative absolute; ls /sys/class/net; echo "${SECRET:-unset}"; absent'
	same "$(<out)" $'lo\nunset'
	same "$(grep -c 'No such file' err)" 3
}

# The server is this case's own, on the host's loopback.
packages_and_network()
{
	local port

	echo '{"answer": 42}' >page
	exec 5< <(exec /usr/bin/python3 -u -m http.server -b 127.0.0.1 0 2>/dev/null)
	# shellcheck disable=SC2064 # the process is known now
	trap "kill $!" EXIT
	read -r _ _ _ _ _ port _ <&5
	ends_with 0 "$sim" "$desk" --net --package jq -- sh -c \
		"wget -qO- http://10.0.2.2:$port/page | jq .answer"
	same "$(<out)" 42
}

# The tool builds without these two, if it does not find them.
freetype_and_libpng()
{
	cp /usr/share/fonts/X11/misc/5x7.pcf.gz font
	pbmmake -black 5 7 | pnmtopng >dots.png
	ends_with 0 "$sim" "$desk" -- sh -c 'hpdispctl load-glyphs font --chars F &&
		hpdispctl picture dots.png'
}

two_at_once()
{
	local word pid pids=()

	printf '%s\n' 'part hdsp-0784' 'label count' 'D0..D3 GPIO14 GPIO15 GPIO18 GPIO19' \
		'LE GPIO7..8' charlcd >count.wiring
	for word in 12 34; do
		"$sim" "$desk" count.wiring -- sh -c \
			"echo $word >/dev/lcd; hpdisp-look count; readlink /dev/hpdisp/by-label/count" \
			>$word 2>&1 &
		pids+=($!)
	done
	for pid in "${pids[@]}"; do
		wait "$pid"
	done
	same "$(cat 12 34)" $'12\n/dev/hpdisp1\n34\n/dev/hpdisp1'
}

make_demo_takes_a_wiring()
{
	MAKEFLAGS='' ends_with 0 make -s -C "$top" demo WIRING=demo/1-hpdl-1414.wiring \
		RUN='echo "A$((1 + 1))" >/sys/class/auxdisplay/hpdisp0/text; hpdisp-look'
	same "$(<out)" A2
}

try 'arguments, paths, the three streams and the status arrive as they are' arguments_and_streams
try 'the guest has no other file, no network and no other variable' only_the_folder_is_shared
try '--package and --net' packages_and_network
try "the guest's hpdispctl reads fonts and PNG files" freetype_and_libpng
try 'two runs at once, with files that could share a Pi' two_at_once
try 'make demo takes WIRING and RUN' make_demo_takes_a_wiring
