#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# binding.sh YAML WORK: check the binding and its examples with dt-schema,
# whose tools report by printing, and see that it refuses a wrong node.
set -eu

yaml=$1 work=$2
bindings=$(realpath "${yaml%/*/*}")
mkdir -p "$work"

silent() {
	said=$("$@" 2>&1) || { echo "$said"; exit 1; }
	[ -z "$said" ] || { echo "$said"; exit 1; }
}

examples() {
	dt-extract-example "$yaml" | sed "$1" | dtc -q -o "$work/examples.dtb"
	dt-validate -u "$bindings" -s "$bindings" "$work/examples.dtb"
}

silent yamllint -d '{extends: relaxed, rules: {line-length: {max: 110}}}' "$yaml"
silent dt-doc-validate -u "$bindings" "$yaml"
silent examples ''
examples '/rw-gpios/d' 2>&1 | grep -q "'rw-gpios' is a dependency"
examples '/reg = <0x27>/d' 2>&1 | grep -q "'reg' is a required property"
