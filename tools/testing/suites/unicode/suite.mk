# SPDX-License-Identifier: GPL-2.0
packages-unicode := $(CC_PACKAGES) unicode-data
run-unicode = $(H)/unicode /usr/share/unicode/UnicodeData.txt

$(R)/unicode.tap: $(H)/unicode

$(H)/unicode: $(call objects,$(T)/suites/unicode/*.c $(PURE_SOURCES))
	$(LINK)
