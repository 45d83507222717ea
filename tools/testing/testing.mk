# SPDX-License-Identifier: GPL-2.0
# The demo, the tests and the benchmark. Documentation's testing.md explains them.

T := tools/testing
NEED := $(T)/need.sh
BOOT := $(T)/uml/boot.sh
export KSRC

# Set-up comes first and alone; the rest then runs on every core.
PARALLEL = $(MAKE) -s -j$(shell nproc) -Otarget

.PHONY: demo test bench need-demo need-test

need-demo:
	@$(NEED) build-essential device-tree-compiler libpng-dev ncurses-bin \
		$$(command -v busybox >/dev/null || echo busybox)

# Modules for User Mode Linux, built from a copy so that flavours do not mix.

KBUILD_SOURCES = $(shell cd $(DRIVER) && find . -name Makefile -o -name '*.[ch]' ! -name '*.mod.c')
copy-driver = mkdir -p $(1) && (cd $(DRIVER) && cp -pu --parents $(KBUILD_SOURCES) $(abspath $(1)))

kbuild-debug := CONFIG_ST7066U_KUNIT_TEST=y $(if $(COVERAGE),GCOV_PROFILE=y)

kernel-plain kernel-debug: kernel-%: need-demo
	@mkdir -p $(B)/uml-$*
	@$(T)/uml/kernel.sh $* >$(B)/uml-$*/kernel

modules-plain modules-debug: modules-%: FORCE
	@$(call copy-driver,$(B)/uml-$*)
	@$(MAKE) -s -C $$(cat $(B)/uml-$*/kernel) ARCH=um M=$(abspath $(B)/uml-$*) \
		CONFIG_ST7066U_SIM=m $(kbuild-$*) modules

# Programs for the host and the guest. Those that need the driver's pure stages
# compile them against host/kernel.h.

H := $(B)/host
PURE := terminal vt100-parser vt100 charlcd command utf8 screen charset unicode rom font \
	font-sheet render
PURE_SOURCES := $(PURE:%=$(DRIVER)/%.c)
HOST_HEADERS := $(wildcard $(DRIVER)/*.h $(T)/*/*.h) $(H)/include/.made
HOST_CFLAGS := $(WARNINGS) -O2 -g -fshort-wchar -I$(DRIVER) -I$(T)/glass -I$(T)/e2e -I$(H)/include

$(H)/include/.made:
	@mkdir -p $(@D)/linux
	@for name in bitops bits ctype hex kernel math64 minmax prandom string time64 types; do \
		echo '#include "$(CURDIR)/$(T)/host/kernel.h"' >$(@D)/linux/$$name.h; done
	@echo '#include_next <linux/types.h>' >>$(@D)/linux/types.h
	@touch $@

$(H)/obj/%.o: %.c $(HOST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) -c -o $@ $<

objects = $(patsubst %.c,$(H)/obj/%.o,$(1))
GLASS := $(call objects,$(T)/glass/glass.c $(PURE_SOURCES))
PICTURE := $(call objects,$(T)/glass/picture.c)
HARNESS := $(call objects,$(addprefix $(T)/e2e/,board.c check.c harness.c)) $(GLASS)
ORACLE := $(call objects,$(T)/vterm/oracle.c $(T)/vterm/stream.c $(PURE_SOURCES))

$(H)/lcdglass: $(call objects,$(T)/glass/lcdglass.c) $(GLASS) $(PICTURE)
$(H)/font-picture: $(call objects,$(T)/glass/font-picture.c) $(GLASS) $(PICTURE)
$(H)/e2e: $(call objects,$(T)/e2e/main.c $(wildcard $(T)/e2e/test-*.c)) $(HARNESS)
$(H)/stress: $(call objects,$(T)/stress.c)
$(H)/compare: $(call objects,$(T)/vterm/compare.c) $(ORACLE)
$(H)/bench-parser: $(call objects,$(T)/bench/parser.c) $(ORACLE)
$(H)/bench-bus: $(call objects,$(T)/bench/bus.c) $(HARNESS)
$(H)/bench-cost: $(call objects,$(T)/bench/cost.c) $(HARNESS)
$(H)/lcdglass $(H)/font-picture: LDLIBS := -lpng
$(H)/compare $(H)/bench-parser: LDLIBS := -lvterm

$(addprefix $(H)/,lcdglass font-picture e2e stress compare bench-parser bench-bus bench-cost):
	@$(CC) -o $@ $^ $(LDLIBS)

$(H)/fuzz: $(T)/fuzz/fuzz.c $(DRIVER)/sim/chip.c $(PURE_SOURCES) $(HOST_HEADERS)
	@clang $(HOST_CFLAGS) -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-o $@ $(filter %.c,$^)

$(B)/terminfo: tools/install/st7066u.ti
	@mkdir -p $@ && tic -x -o $@ $< && touch $@

# The demo. Only the demo itself may read standard input or write standard output.

DEMO := modules-plain $(LCDCTL) $(H)/lcdglass $(B)/terminfo

demo: kernel-plain		## a shell beside a simulated panel [PANEL=20x4 ROM=0t]
	@$(PARALLEL) $(DEMO) </dev/null >&2
	@$(T)/demo/demo.sh $(B)

font: need-demo			## draw the driver's whole font in build/font.png
	@$(PARALLEL) $(H)/font-picture
	@$(H)/font-picture $(B)/font.png

# Suites. Each prints TAP, from the command in run-NAME.

SUITES := kunit e2e

run-kunit = $(T)/uml/kunit.sh $(B)/uml-debug $(B)/jobs/kunit
$(B)/results/kunit.tap: modules-debug

GUEST_ENV := PATH=$(CURDIR)/tools/lcdctl:$(abspath $(H)):\$$PATH TERMINFO=$(abspath $(B))/terminfo
# Without fw_devlink, it is the driver that must wait for its GPIO controller.
run-e2e = $(BOOT) $(B)/uml-debug $(B)/jobs/e2e "$(GUEST_ENV) e2e $(ONLY)" fw_devlink=off
$(B)/results/e2e.tap: modules-debug $(LCDCTL) $(H)/e2e $(H)/stress $(B)/terminfo

$(B)/results/%.tap: FORCE
	@mkdir -p $(@D) $(B)/jobs
	@start=$$(date +%s); ($(run-$*)) </dev/null >$@ 2>&1; echo "# exit $$?" >>$@; \
		result=$$($(T)/tally.sh $@) || grep -v '^ok ' $@; \
		echo "  TEST    $*: $$(echo "$$result" | tail -n 1) ($$(($$(date +%s) - start)) s)"

need-test: kernel-debug

$(SUITES:%=test-%): test-%: need-test
	@$(PARALLEL) $(B)/results/$*.tap
	@$(T)/tally.sh $(B)/results/$*.tap
