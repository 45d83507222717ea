# SPDX-License-Identifier: GPL-2.0
# The tests; testing.rst in the manual explains them.
#
# "make test-NAME" runs suites/NAME, which uses the lab and no other suite. Its suite.mk gives:
#
#   packages-NAME   Debian's packages that it needs
#   kernel-NAME     the User Mode Linux that it boots, if any: plain or debug
#   $(R)/NAME.tap:  what must be built first
#   run-NAME        a command that prints TAP

T := tools/testing
R := $(B)/results

ALL_SUITES := $(notdir $(wildcard $(T)/suites/*))

# "make test" runs every suite but these. They take too long, except for kunit,
# whose tests run there as kunit-debug.
SEPARATE_SUITES := bare delays in-tree kunit rt system unstable

# The suites share the cores best if the longest start first.
FIRST_SUITES := e2e install builds pi setup release lcdctl stress campaign kunit-debug
SUITES := $(FIRST_SUITES) $(filter-out $(FIRST_SUITES) $(SEPARATE_SUITES),$(ALL_SUITES))

include $(T)/lab/lab.mk $(T)/suites/*/suite.mk $(T)/bench/bench.mk $(T)/demo/demo.mk \
	$(T)/lint/lint.mk

.PHONY: test

$(R)/%.tap: FORCE
	@mkdir -p $(@D) $(B)/jobs
ifndef BUILD_ONLY
	@start=$$(date +%s); ($(run-$*)) </dev/null >$@ 2>&1; echo "# exit $$?" >>$@; \
		result=$$($(LAB)/tally.sh $@) || grep -av -e '^ok ' -e '^# summary:' $@; \
		sed -n 's/^# summary:/         /p' $@; \
		echo "  TEST    $*: $$(echo "$$result" | tail -n 1) ($$(($$(date +%s) - start)) s)"
endif

# All is built first: make would put a suite that waits for that behind those that do not.
define run-suites
@$(call prepare,$(foreach s,$(1),$(kernel-$(s))),$(foreach s,$(1),$(packages-$(s))))
+@$(PARALLEL) $(1:%=$(R)/%.tap) BUILD_ONLY=1
+@$(PARALLEL) $(1:%=$(R)/%.tap) -o modules-plain -o modules-debug
@$(LAB)/tally.sh $(1:%=$(R)/%.tap)
endef

test:				## every test, on simulated panels; test-SUITE runs one suite
	$(call run-suites,$(SUITES))

$(ALL_SUITES:%=test-%): test-%: FORCE
	$(call run-suites,$*)
