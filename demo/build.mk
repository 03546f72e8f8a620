# SPDX-License-Identifier: GPL-2.0

.PHONY: animation
animation: replay
	@demo/animate $(KERNEL) docs/scrolling.gif
