# SPDX-License-Identifier: GPL-2.0
# The driver's tests/, on the demo's kernel. ONLY=word picks the suites with that in their names.
kernel-kunit := plain
run-kunit = ONLY=$(ONLY) $(LAB)/uml/kunit.sh $(B)/uml-plain $(B)/jobs/kunit

$(R)/kunit.tap: WITH_KUNIT := 1
$(R)/kunit.tap: modules-plain
