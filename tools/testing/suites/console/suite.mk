# SPDX-License-Identifier: GPL-2.0
kernel-console := debug
run-console = $(BOOT) $(B)/uml-debug $(B)/jobs/console "$(GUEST_ENV) console $(ONLY)" \
	console=tty0 console=ttyLCD0 printk.time=1

$(R)/console.tap: modules-debug $(H)/console $(H)/stress

$(H)/console: $(call objects,$(T)/suites/console/*.c) $(RUNNER)
	$(LINK)
