# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The examples' units. The examples themselves run on the real drivers, in tests/suite.

# systemd-analyze only warns of an unknown key, so all that it says counts.
verifies()
{
	local said

	said=$(systemd-analyze verify "$1" 2>&1)
	same "$(grep -F hpdisp <<<"$said")" ''
}

for unit in "$HERE"/../../examples/hpdisp-*; do
	check "systemd accepts ${unit##*/}" verifies "$unit"
done
