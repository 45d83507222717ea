#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot.sh MODULES JOB COMMAND [KERNEL-ARGUMENT...]
#
# Boot the User Mode Linux that MODULES were built for, load them, and run the
# shell COMMAND. JOB is a directory for the run's files; the kernel's log is
# JOB/console. Fails if COMMAND does, if the guest does not finish in time, or
# if the kernel complains.
#
#   CLOCK=real    real time, not simulated
#   INTERACTIVE=1 COMMAND gets this terminal, and there is no time limit
#   DTB=FILE      the device tree; by default an empty one
#   WRITABLE=DIRS host directories that the guest may write to
set -eu

here=$(dirname "$(realpath "$0")")
modules=$(realpath "$1")
kernel=$(cat "$modules/kernel")
rm -rf "$2"
mkdir -p "$2"
job=$(realpath "$2")
command=$3
shift 3

[ "${CLOCK:-}" = real ] || set -- time-travel=inf-cpu "$@"
if [ -z "${DTB:-}" ]; then
	DTB=$job/empty.dtb
	echo '/dts-v1/; / { #address-cells = <1>; #size-cells = <1>; };' | dtc -o "$DTB"
fi

cat >"$job/settings" <<END
export MODULES='$modules' KERNEL='$kernel'
START_DIR='$PWD' WRITABLE='${WRITABLE:-}' COVERAGE='${COVERAGE:-}'
CLOCK_ADDRESS=0x$(awk '$3 == "time_travel_time" { print $1 }' "$kernel/System.map")
END

set -- "$kernel/linux" mem=512M rootfstype=hostfs ro init="$here/init" JOB="$job" \
	dtb="$DTB" uml_dir="${TMPDIR:-/tmp}" con=null con0=null,fd:3 \
	printk.time=0 panic_on_warn=1 panic=-1 kunit.enable=0 loglevel=7 no_console_suspend "$@"

# On its way out the guest kills its whole process group, hence setsid.
if [ -n "${INTERACTIVE:-}" ]; then
	echo "exec setsid -wc $command </dev/tty1 >/dev/tty1 2>&1" >"$job/command"
	setsid -w "$@" con1=fd:0,fd:4 4>&1 >"$job/console" 2>&1 3>&1 || :
else
	echo "{ $command; } </dev/null >'$job/output' 2>&1" >"$job/command"
	: >"$job/output"
	setsid -w timeout -k 5 "${LIMIT:-600}" "$@" </dev/null >"$job/console" 2>&1 3>&1 || :
	cat "$job/output"
fi

# Nodes from an overlay must be released, but for /pwm: the kernel's own drivers keep that.
complaint='WARNING:|BUG:|UBSAN:|Kernel panic|Oops|unreferenced object|rcu.*stall'
complaint="$complaint|OF: ERROR.* /(panel|sim|light|vdd)"
if grep -aEq "$complaint" "$job/console"; then
	grep -aE -m 1 -A 60 "$complaint" "$job/console" | sed 's/^/# /' >&2
	echo "The kernel complained; see $job/console" >&2
	exit 1
fi
if [ ! -e "$job/finished" ]; then
	tail -n 20 "$job/console" | sed 's/^/# /' >&2
	echo "The guest did not finish; see $job/console" >&2
	exit 1
fi
exit "$(cat "$job/status")"
