# SPDX-License-Identifier: GPL-2.0
.PHONY: demo font

# Only the demo itself may read standard input or write standard output.
demo:				## a shell beside a simulated panel [PANEL=20x4 ROM=0t]
	@$(call prepare,plain,$(GLASS_PACKAGES))
	@$(PARALLEL) modules-plain $(GUEST_TOOLS) </dev/null >&2
	@$(T)/demo/demo.sh $(B)

font:				## draw the driver's whole font in build/font.png
	@$(call prepare,,$(CC_PACKAGES) $(GLASS_PACKAGES))
	@$(PARALLEL) $(H)/font-picture
	@$(H)/font-picture $(B)/font.png
