# SPDX-License-Identifier: GPL-2.0
# "make demo" is hpdisp-sim with the wiring files of this folder, or with WIRING.

export HPDISP_KERNEL = $(KERNEL)
export HPDISP_BUILD = $(BUILD)
DEMO_OUT = $(BUILD)/guest-$(KERNEL)-plain/out

.PHONY: demo animation

# These are the user's own, so make must not expand them.
unexport TEXT RUN WIRING
demo: export DEMO_TEXT = $(value TEXT)
demo: export DEMO_RUN = $(if $(TOUR),tour,$(value RUN))
demo: export DEMO_WIRING = $(value WIRING)
demo: private SHELL := bash
demo: ## Try: a shell under simulated displays, or with WIRING=FILE and RUN=COMMAND your own
	@set -eo pipefail; \
	[ -e "$$DEMO_WIRING" ] && files=("$$DEMO_WIRING") || files=($$DEMO_WIRING); \
	sim=(tools/hpdisp-sim/hpdisp-sim "$${files[@]}"); \
	$(if $(VCD),rm -rf '$(DEMO_OUT)'; sim+=(--vcd '$(DEMO_OUT)/pins' --png '$(DEMO_OUT)/demo.png');) \
	if [ -n "$$DEMO_RUN" ]; then \
		"$${sim[@]}" -- sh -c "$$DEMO_RUN"; \
	elif [ -z "$$DEMO_TEXT" ] && [ -t 0 ] && [ -t 1 ]; then \
		"$${sim[@]}"; \
	else \
		[ -t 1 ] && [ -z "$$NO_COLOR" ] && colour=--colour || colour=; \
		"$${sim[@]}" -- show "$${DEMO_TEXT:-HELLO}" $$colour </dev/null | cat; \
	fi
ifneq ($(VCD),)
	@cd '$(DEMO_OUT)/pins' && for file in hpdisp*; do mv $$file demo-display-$${file#hpdisp}; done
	@echo 'hpdisp: the pins and the picture are in $(DEMO_OUT)' >&2
endif

animation: replay ## Regenerate: the README's scrolling text
	@demo/animate docs/scrolling.gif
