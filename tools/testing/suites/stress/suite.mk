# SPDX-License-Identifier: GPL-2.0
# The first and the last. For thousands, FLAVOUR=plain is several times as quick.
SEEDS := 1-12
FLAVOUR := debug

kernel-stress := $(FLAVOUR)
run-stress = LIMIT=$(if $(filter file,$(origin SEEDS)),600,86400) \
	$(BOOT) $(B)/uml-$(FLAVOUR) $(B)/jobs/stress "$(GUEST_ENV) SEEDS=$(SEEDS) seeded-stress"

$(R)/stress.tap: modules-$(FLAVOUR) $(LCDCTL) $(H)/seeded-stress

$(H)/seeded-stress: $(call objects,$(T)/suites/stress/*.c) $(RUNNER)
	$(LINK)
