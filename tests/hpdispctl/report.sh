# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The report. tests/suite/left-running.c has it on a real kernel.

reports_nothing_there()
{
	mkdir -p sys/firmware/devicetree/base
	printf 'Some Pi\0' >sys/firmware/devicetree/base/model
	exits 0 report
	same "$(head -n 2 out | cut -c 1-44)" $'What is wrong\n  no overlay: the device tree has no display'
	says "hpdispctl: $("$TOOL" --version | cut -d ' ' -f 2)"
	says 'Some Pi'
	says "the kernel's log: No such file"
	same "$(<err)" ''
}
mocked 'the report needs no display' reports_nothing_there

reports_faults()
{
	display 0 hdsp-2000 8 1 light
	mkdir -p dev sys/kernel/debug/hpdisp
	printf '%s\n' 'overruns: 0' 'longest_light_us: 1990' >sys/kernel/debug/hpdisp/hpdisp0
	printf '%s\n' '7,1,1500000,-;auxdisplay hpdisp0: text: too long: "secret"...' \
		' DEVICE=secret' '6,2,1600000,-;usb 1-1: SerialNumber: secret' \
		'30,3,1700000,-;hpdisp-clock: secret' >dev/kmsg
	exits 0 report
	same "$(head -n 1 out)" 'Nothing was found wrong.'
	same "$(tail -n 2 out)" $'Log\n  [1.500] auxdisplay hpdisp0: text: too long'

	printf '%s\n' 'overruns: 2' 'longest_light_us: 9000' >sys/kernel/debug/hpdisp/hpdisp0
	echo '7,4,1800000,-;hdsp200x display: wiring too slow: 40 Hz' >>dev/kmsg
	put self_test fail actual_brightness 2
	exits 0 report
	sed -i '/^$/q' out
	says 'overruns: 2, longest: 9000 us'
	says 'wiring too slow'
	says 'failed its last self-test'
	says 'power guard'
	nothing_written
}
mocked 'the report puts faults first, and takes only its own lines of the log' reports_faults
