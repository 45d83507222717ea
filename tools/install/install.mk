# SPDX-License-Identifier: GPL-2.0
# Installing, uninstalling and packaging.

PREFIX ?= /usr/local
I := tools/install

# ncurses and udev do not look under /usr/local.
TERMINFO_DIR ?= $(if $(filter /usr,$(PREFIX)),/usr/share,/etc)/terminfo
UDEV_DIR ?= $(if $(filter /usr,$(PREFIX)),/lib,/etc)/udev/rules.d

# DKMS is used where it is present, unless the files are only being staged.
DKMS ?= $(if $(DESTDIR),,$(shell PATH=$$PATH:/usr/sbin; command -v dkms))

share := $(DESTDIR)$(PREFIX)/share
module = $(DESTDIR)/lib/modules/$(1)/updates/st7066u.ko
dkms-source := $(DESTDIR)/usr/src/st7066u-$(VERSION)
# Unless a kernel is named, every other one that has headers gets the module too.
all-kernels := $(if $(ONE_KERNEL)$(DESTDIR),$(KVER),$(notdir $(wildcard /lib/modules/*)))
other-kernels := $(foreach k,$(filter-out $(KVER),$(all-kernels)), \
	$(if $(wildcard /lib/modules/$(k)/build/),$(k)))
live := $(if $(DESTDIR),@:,@)

.PHONY: install uninstall install-files install-source install-module may-install deb

may-install:
	$(if $(word 2,x$(DESTDIR)$(PREFIX)x),$(error DESTDIR and PREFIX must not contain spaces))
	$(live) test "$$(id -u)" = 0 || { echo "Run this with sudo" >&2; exit 1; }
	$(live) $(call require,depmod,kmod)

install-files: overlays tools
	@$(call require,tic,ncurses-bin)
	install -D $(LCDCTL) $(DESTDIR)$(PREFIX)/bin/lcdctl
	install -Dm644 $(LCDCTL).1 $(share)/man/man1/lcdctl.1
	install -Dm644 $(LCDCTL).bash $(share)/bash-completion/completions/lcdctl
	install -Dm644 -t $(share)/st7066u $(OVERLAYS)
	install $(I)/boot-overlays.sh $(share)/st7066u/boot-overlays
	install $(I)/check-kernel.sh $(share)/st7066u/check-kernel
	install -Dm644 -t $(DESTDIR)$(UDEV_DIR) $(I)/60-st7066u.rules
	install -d $(DESTDIR)$(TERMINFO_DIR)
	tic -x -o $(DESTDIR)$(TERMINFO_DIR) $(I)/st7066u.ti

# The simulator's Makefile goes too, as kbuild's clean looks for it.
install-source:
	@cd $(DRIVER) && find . \( -name Makefile -o \
		-name '*.[ch]' ! -name '*.mod.c' ! -path './sim/*' ! -path './tests/*' \) \
		-exec install -Dm644 {} $(abspath $(dkms-source))/{} \;
	sed 's/#MODULE_VERSION#/$(VERSION)/' $(I)/dkms.conf >$(dkms-source)/dkms.conf

# Remove every version that DKMS knows of, and its source.
dkms-remove = for dir in /usr/src/st7066u-[0-9]*; do [ ! -d $$dir ] || \
	{ $(DKMS) remove st7066u/$${dir\#\#*-} --all; rm -r $$dir; }; done

not-packaged = ! dpkg-query -S '/usr/src/st7066u-*' >/dev/null 2>&1 || \
	{ echo "The st7066u-dkms package is installed: remove that first" >&2; exit 1; }

# For KVER. Without DKMS it is built in a copy, so that kernels do not mix.
install-module:
ifeq ($(DKMS),)
	@copy=$$(mktemp -d) && trap 'rm -r $$copy' EXIT && \
		$(MAKE) -s install-source dkms-source=$$copy && \
		$(MAKE) -s -C $(KDIR) M=$$copy modules && \
		install -vDm644 $$copy/st7066u.ko $(call module,$(KVER))
	$(live) depmod $(KVER)
else
	$(DKMS) install st7066u/$(VERSION) -k $(KVER) --force
endif

install: may-install all	## install them all [DESTDIR=... PREFIX=...]
	$(live) $(not-packaged)
	@$(MAKE) install-files
ifeq ($(DKMS),)
	install -Dm644 $(DRIVER)/st7066u.ko $(call module,$(KVER))
	$(live) depmod $(KVER)
	$(live) echo "Without DKMS (sudo apt install dkms), install again after a kernel upgrade."
else
	@$(dkms-remove)
	@$(MAKE) install-source
	@$(MAKE) install-module
endif
	@for k in $(other-kernels); do \
		if $(I)/check-kernel.sh $$k 2>/dev/null; then \
			$(MAKE) install-module KVER=$$k || exit; \
		else \
			echo "Linux $$k is too old, and is left out."; \
		fi; \
	done
	$(live) getent group lcd >/dev/null || groupadd --system lcd
	@ROOT=$(DESTDIR) $(share)/st7066u/boot-overlays install

uninstall: may-install		## remove what "make install" put there
	$(live) $(not-packaged)
ifneq ($(DKMS),)
	@$(dkms-remove)
endif
	@ROOT=$(DESTDIR) $(I)/boot-overlays.sh remove
	@for k in $(all-kernels); do \
		[ ! -e $(call module,$$k) ] || rm -v $(call module,$$k) || exit; \
		[ -n "$(DESTDIR)" ] || [ ! -e /lib/modules/$$k/modules.dep ] || depmod $$k; \
	done
	rm -rf $(DESTDIR)$(PREFIX)/bin/lcdctl $(share)/man/man1/lcdctl.1 \
		$(share)/bash-completion/completions/lcdctl $(share)/st7066u \
		$(DESTDIR)$(UDEV_DIR)/60-st7066u.rules $(DESTDIR)$(TERMINFO_DIR)/s/st7066u*

deb:				## build/*.deb: st7066u-dkms and lcdctl
	@$(NEED) build-essential debhelper dh-dkms device-tree-compiler fakeroot
	rm -rf $(B)/deb $(B)/*.deb
	mkdir -p $(B)/deb/st7066u
	cp -r Makefile README.md Documentation debian drivers dts tools $(B)/deb/st7066u
	cd $(B)/deb/st7066u && env -u MAKEFLAGS -u MAKELEVEL DEB_BUILD_OPTIONS=noautodbgsym \
		dpkg-buildpackage -b -us -uc
	cp $(B)/deb/*.deb $(B)
