# SPDX-License-Identifier: GPL-2.0
# The demo, the tests and the benchmark; testing.rst in the manual explains them.

T := tools/testing
NEED := $(T)/need.sh
BOOT := $(T)/uml/boot.sh
export KSRC
export PATH := $(PATH):/usr/sbin:/sbin

# Set-up comes first and alone; the rest then runs on every core.
PARALLEL = . $(T)/cache.sh && use_ccache && $(MAKE) -s -j$(shell nproc) -Otarget

.PHONY: demo font test bench bench-pi fuzz coverage need-demo need-test need-bench need-pi \
	need-system

include $(T)/programs.mk

need-demo:
	@$(NEED) build-essential device-tree-compiler libpng-dev ncurses-bin \
		$$(command -v busybox >/dev/null || echo busybox)

need-bench: kernel-plain
	@$(NEED) libvterm-dev

need-pi: need-demo
	@$(NEED) kmod cpio pahole gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm

need-system:
	@$(NEED) mmdebstrap qemu-system-x86 e2fsprogs

need-test: kernel-debug need-bench need-pi
	@$(NEED) ccache clang libclang-rt-dev dialog tmux git udev man-db gcc-arm-linux-gnueabihf \
		qemu-user debhelper dh-dkms dkms fakeroot lintian adduser \
		python3 python3-tqdm perl mawk gawk unicode-data procps pv wget bsdutils \
		libdbus-1-3 libftdi1 libgd3 libmariadb3 libmpdclient2 libncurses6 libsqlite3-0 \
		libusb-0.1-4 libvncserver1 libx11-6

# Kernels, and modules for them. Each is built from a copy, so that flavours do not mix.

kernel-plain kernel-debug: kernel-%: need-demo
	@mkdir -p $(B)/uml-$*
	@$(T)/uml/kernel.sh $* >$(B)/uml-$*/kernel

copy-driver = mkdir -p $(1) && (cd $(DRIVER) && \
	find . -name Makefile -o -name '*.[ch]' ! -name '*.mod.c' | \
	xargs cp -pu --parents -t $(abspath $(1)))
uml-kbuild = $(MAKE) -s -C $$(cat $(B)/uml-$(1)/kernel) ARCH=um CONFIG_ST7066U_SIM=m \
	$(if $(filter debug,$(1)),CONFIG_ST7066U_KUNIT_TEST=y)

modules-plain modules-debug: modules-%: FORCE
	@$(call copy-driver,$(B)/uml-$*)
	+@$(call uml-kbuild,$*) M=$(abspath $(B)/uml-$*) $(if $(COVERAGE),GCOV_PROFILE=y) modules

# The demo. Only the demo itself may read standard input or write standard output.

DEMO := modules-plain $(LCDCTL) $(H)/lcdglass $(B)/terminfo

demo: kernel-plain		## a shell beside a simulated panel [PANEL=20x4 ROM=0t]
	@$(PARALLEL) $(DEMO) </dev/null >&2
	@$(T)/demo/demo.sh $(B)

font: need-demo			## draw the driver's whole font in build/font.png
	@$(PARALLEL) $(H)/font-picture
	@$(H)/font-picture $(B)/font.png

# Suites, the longest first. Each prints TAP, from the command in run-NAME.

SUITES := e2e install builds pi console kunit low-res demo release vterm unicode fuzz
SLOW_SUITES := delays in-tree unstable system
R := $(B)/results

GUEST_ENV = PATH=$(CURDIR)/tools/lcdctl:$(abspath $(H)):\$$PATH TERMINFO=$(abspath $(B))/terminfo
GUEST_ENV += LCDPROC=$$($(T)/unpacked.sh lcdproc) LCD4LINUX=$$($(T)/unpacked.sh lcd4linux)
KERNELS := 6.12-arm64 6.1-arm64 6.12-armhf 6.1-armhf
PI_MODULE := $(B)/builds/6.12-arm64/$(DRIVER)/st7066u.ko
FUZZ := $(H)/fuzz -dict=$(T)/fuzz/words.dict -max_len=512 -len_control=0 -timeout=10 \
	-artifact_prefix=$(B)/

run-kunit = $(T)/uml/kunit.sh $(B)/uml-debug $(B)/jobs/kunit
# Without fw_devlink, it is the driver that must wait for its GPIO controller.
run-e2e = $(BOOT) $(B)/uml-debug $(B)/jobs/e2e "$(GUEST_ENV) e2e $(ONLY)" fw_devlink=off
run-console = $(BOOT) $(B)/uml-debug $(B)/jobs/console "$(GUEST_ENV) e2e-console $(ONLY)" \
	console=tty0 console=ttyLCD0 printk.time=1
run-low-res = $(BOOT) $(B)/uml-debug $(B)/jobs/low-res "$(H)/e2e quick_frames" highres=off
run-vterm = $(H)/compare
run-unicode = $(H)/unicode /usr/share/unicode/UnicodeData.txt
run-fuzz = echo 1..1; $(FUZZ) -seed=1 -runs=8000 -verbosity=0 && echo ok 1 8000 seeded runs
run-demo = $(T)/system/demo.sh $(B)
run-release = $(T)/release/release.sh $(B)
run-builds = $(T)/system/builds.sh $(B)/builds $(KERNELS)
run-pi = $(T)/pi/pi.sh $(B)/pi $(PI_MODULE) $(H)/replay
run-install = $(T)/system/install.sh $(B)
run-system = $(T)/stock/stock.sh $(B)
run-delays = $(T)/system/delays.sh $(B)
run-in-tree = $(T)/system/in-tree.sh $(B)/linux
run-unstable = $(T)/system/unstable.sh $(B)/unstable

$(R)/kunit.tap $(R)/delays.tap: modules-debug
$(R)/e2e.tap $(R)/low-res.tap: modules-debug $(LCDCTL) $(H)/e2e $(H)/stress $(B)/terminfo
$(R)/console.tap: modules-debug $(H)/e2e-console $(H)/stress
$(R)/system.tap: $(H)/lcdglass
$(R)/release.tap: $(DEMO)
$(R)/vterm.tap: $(H)/compare
$(R)/unicode.tap: $(H)/unicode
$(R)/fuzz.tap: $(H)/fuzz
$(R)/pi.tap: $(R)/builds.tap $(OVERLAYS) $(H)/replay
$(R)/demo.tap $(R)/install.tap: $(DEMO) $(B)/board.dtb

$(B)/board.dtb: $(T)/demo/board.dts
	@$(T)/demo/board.sh 16x2 0a $@

$(R)/%.tap: FORCE
	@mkdir -p $(@D) $(B)/jobs
	@start=$$(date +%s); ($(run-$*)) </dev/null >$@ 2>&1; echo "# exit $$?" >>$@; \
		result=$$($(T)/tally.sh $@) || grep -av '^ok ' $@; \
		echo "  TEST    $*: $$(echo "$$result" | tail -n 1) ($$(($$(date +%s) - start)) s)"

test: need-test			## every test, on simulated panels; test-SUITE runs one suite
	@$(PARALLEL) $(SUITES:%=$(R)/%.tap)
	@$(T)/tally.sh $(SUITES:%=$(R)/%.tap)

test-system: need-system

$(addprefix test-,$(SUITES) $(SLOW_SUITES)): test-%: need-test
	@$(PARALLEL) $(R)/$*.tap
	@$(T)/tally.sh $(R)/$*.tap

fuzz: need-test			## fuzz the pure stages [MINUTES=20]
	@$(PARALLEL) $(H)/fuzz
	@mkdir -p $(B)/corpus
	$(FUZZ) -max_total_time=$$((60 * $(or $(MINUTES),20))) $(B)/corpus

coverage:			## the driver's line coverage under KUnit and the end-to-end tests
	@$(MAKE) B=$(B)/coverage COVERAGE=1 test-kunit test-e2e test-console
	@$(T)/coverage.sh $(B)/coverage

bench: need-bench		## this driver beside mainline's and libvterm
	@$(PARALLEL) modules-plain $(GUEST_BENCHES) $(H)/bench-parser $(H)/bench-prose
	@$(T)/bench/prose.sh $(B)/prose
	@status=0; \
	$(BOOT) $(B)/uml-plain $(B)/jobs/bench $(H)/bench-bus || status=1; \
	$(BOOT) $(B)/uml-plain $(B)/jobs/bench $(H)/bench-memory slab_debug=F || status=1; \
	CLOCK=real $(BOOT) $(B)/uml-plain $(B)/jobs/bench $(H)/bench-cost || status=1; \
	$(H)/bench-parser || status=1; \
	$(H)/bench-prose $(or $(PROSE),$(B)/prose) || status=1; \
	$(MAKE) bench-pi && exit $$status

bench-pi: need-pi $(OVERLAYS)
	@$(T)/system/builds.sh $(B)/builds 6.12-arm64 | { ! grep -v '^ok\|^1\.\.'; }
	@$(T)/pi/bench.sh $(B)/pi-bench $(PI_MODULE) $(SHIFTS)
