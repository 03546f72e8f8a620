# SPDX-License-Identifier: GPL-2.0

FLAGS_tools/lib = -DHPDISP_VERSION='"$(shell scripts/version)"'
