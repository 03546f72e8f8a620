# SPDX-License-Identifier: GPL-2.0
# The tables that come from Unicode's data are committed, so that the modules build without it.

.PHONY: unicode-tables check-unicode-tables
unicode-tables: ## Regenerate: the tables of look-alikes and of composition
	@tools/unicode-tables/generate drivers/text

check-unicode-tables: ## Check: the look-alikes against Unicode's data
	@tools/unicode-tables/generate $(BUILD)/unicode
	@for table in font/lookalike-table.h input/compose-table.h; do \
		diff -u drivers/text/$$table $(BUILD)/unicode/$$table || \
		{ echo "$$table is out of date: run make unicode-tables" >&2; exit 1; }; \
	done
