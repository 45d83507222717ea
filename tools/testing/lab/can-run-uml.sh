#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# can-run-uml.sh: fail, saying why, unless this machine can run our User Mode
# Linux, which is built for x86-64 and runs the host's own programs.
set -eu

system="$(getconf LONG_BIT)-bit $(uname -s) on $(uname -m)"
[ "$system" != "64-bit Linux on x86_64" ] || exit 0

cat >&2 <<END
The demo and the tests run in User Mode Linux, which needs 64-bit Linux on an
x86 PC. This is $system, so run them on a PC instead.
The driver itself does not need that: "sudo make install" installs it.
END
exit 1
