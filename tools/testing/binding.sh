#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# binding.sh YAML WORK: check the binding and its examples with dt-schema,
# whose tools report by printing, and see that it refuses a wrong node.
set -eu

yaml=$1 work=$2
mkdir -p "$work"

silent() {
	said=$("$@" 2>&1) || { echo "$said"; exit 1; }
	[ -z "$said" ] || { echo "$said"; exit 1; }
}

examples() {
	dt-extract-example "$yaml" | sed "$1" | dtc -q -o "$work/examples.dtb"
	dt-validate -s "$work/schema.json" "$work/examples.dtb"
}

silent yamllint -d '{extends: relaxed, rules: {line-length: {max: 110}}}' "$yaml"
silent dt-doc-validate -u "$(realpath "${yaml%/*/*}")" "$yaml"
dt-mk-schema -j "$yaml" >"$work/schema.json"
silent examples ''
examples '/rw-gpios/d' 2>&1 | grep -q "'rw-gpios' is a dependency"
