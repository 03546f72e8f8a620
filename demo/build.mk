# SPDX-License-Identifier: GPL-2.0

.PHONY: animation
animation: replay ## Regenerate: the README's scrolling text
	@demo/animate $(KERNEL) docs/scrolling.gif
