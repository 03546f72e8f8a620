# SPDX-License-Identifier: GPL-2.0
# The guest's programs. scripts/guest gives SYSROOT.

GUEST := $(BUILD)/arm64-$(or $(LIBGPIOD),host)
$(foreach folder,tests/harness tests/suite tests/bench,$(eval FLAGS_$(folder) = $(KERNEL_STAND_INS)))

$(call program,$(GUEST)/harness.a,guest,tests/lib/check.c tests/harness tools/model drivers/text \
	tools/hpdisp-sim/reading/font-names.c)
$(call program,$(GUEST)/bin/suite,guest,tests/suite tests/setup/random-wiring.c,$(GUEST)/harness.a)
$(call program,$(GUEST)/bin/bench,guest,$(wildcard tests/bench/*.c),$(GUEST)/harness.a)
$(addprefix $(GUEST)/bin/,suite bench): LINK_FLAGS = -lgpiod -lfdt
$(call program,$(GUEST)/bin/hpdispctl,guest,$(HPDISPCTL))
$(call program,$(GUEST)/bin/hpdisp-setup,guest,$(SETUP))

.PHONY: guest-programs
guest-programs: $(addprefix $(GUEST)/bin/,suite bench hpdispctl hpdisp-setup)
