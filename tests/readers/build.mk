# SPDX-License-Identifier: GPL-2.0
# hpdispctl's readers of glyphs and images, beyond the cases of tests/hpdispctl

HOST_TEST_TARGETS += test-readers
.PHONY: test-readers
test-readers: ## Test: hpdispctl without FreeType and libpng, and the cost of large files
	@$(call need,netpbm valgrind xfonts-base)
	@$(MAKE) -s --no-print-directory hpdispctl BUILD=$(BUILD)/lean CFLAGS=-O0 \
		WITHOUT='freetype2 libpng'
	@tests/readers/run $(BUILD)/lean/hpdispctl

$(call program,$(BUILD)/fuzz/glyphs,fuzzed,tests/readers/fuzz.c tools/lib \
	$(addprefix tools/hpdispctl/,glyphs image input))

$(BUILD)/fuzz/glyphs: | $(BUILD)/fuzz/glyphs.corpus
$(BUILD)/fuzz/glyphs.corpus:
	@$(call need,netpbm xfonts-utils)
	@tests/readers/seeds $@
