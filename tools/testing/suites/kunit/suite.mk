# SPDX-License-Identifier: GPL-2.0
# The tests are in the driver's tests/ and sim/, as a kernel tree has them.
kernel-kunit := debug
run-kunit = $(LAB)/uml/kunit.sh $(B)/uml-debug $(B)/jobs/kunit

$(R)/kunit.tap: modules-debug
