# SPDX-License-Identifier: GPL-2.0
# The driver's tests/, under the sanitizers. ONLY=word picks the suites with that in their names.
kernel-kunit-debug := debug
run-kunit-debug = ONLY=$(ONLY) $(LAB)/uml/kunit.sh $(B)/uml-debug $(B)/jobs/kunit-debug

$(R)/kunit-debug.tap: modules-debug
