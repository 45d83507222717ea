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

kernel-%: need-demo
	@mkdir -p $(B)/uml-$*
	@$(T)/uml/kernel.sh $* >$(B)/uml-$*/kernel

modules-%: FORCE
	@$(call copy-driver,$(B)/uml-$*)
	@$(MAKE) -s -C $$(cat $(B)/uml-$*/kernel) ARCH=um M=$(abspath $(B)/uml-$*) \
		CONFIG_ST7066U_SIM=m $(kbuild-$*) modules

# Suites. Each prints TAP, from the command in run-NAME.

SUITES := kunit

run-kunit = $(T)/uml/kunit.sh $(B)/uml-debug $(B)/jobs/kunit
$(B)/results/kunit.tap: modules-debug

$(B)/results/%.tap: FORCE
	@mkdir -p $(@D) $(B)/jobs
	@start=$$(date +%s); ($(run-$*)) </dev/null >$@ 2>&1; echo "# exit $$?" >>$@; \
		result=$$($(T)/tally.sh $@) || grep -v '^ok ' $@; \
		echo "  TEST    $*: $$(echo "$$result" | tail -n 1) ($$(($$(date +%s) - start)) s)"

need-test: kernel-debug

test-%: need-test		## one suite of the tests, such as test-kunit or test-e2e
	@$(PARALLEL) $(B)/results/$*.tap
	@$(T)/tally.sh $(B)/results/$*.tap
