# SPDX-License-Identifier: GPL-2.0
# The test programs, for host and guest. Those that need the driver's pure
# stages compile them against host/kernel.h.

H := $(B)/host
PURE_SOURCES := $(wildcard $(DRIVER)/term/*.c $(DRIVER)/charset/*.c) $(DRIVER)/chip/planner.c
HOST_HEADERS := $(wildcard $(DRIVER)/*/*.h $(T)/*/*.h) $(H)/include/.made
HOST_CFLAGS := $(WARNINGS) -O2 -g -fshort-wchar -I$(DRIVER) -I$(T)/glass -I$(T)/e2e -I$(H)/include

$(H)/include/.made: $(T)/programs.mk
	@mkdir -p $(@D)/linux
	@for name in bitops bits ctype hex kernel math64 minmax prandom string time64 \
		types version; do \
		echo '#include "$(CURDIR)/$(T)/host/kernel.h"' >$(@D)/linux/$$name.h; done
	@echo '#include_next <linux/types.h>' >>$(@D)/linux/types.h
	@touch $@

$(H)/obj/%.o: %.c $(HOST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(HOST_CFLAGS) -c -o $@ $<

objects = $(patsubst %.c,$(H)/obj/%.o,$(1))
GLASS := $(call objects,$(T)/glass/glass.c $(PURE_SOURCES))
PICTURE := $(call objects,$(T)/glass/picture.c)
HARNESS := $(call objects,$(addprefix $(T)/e2e/,board.c check.c harness.c)) $(GLASS)
ORACLE := $(call objects,$(T)/vterm/oracle.c $(T)/vterm/stream.c $(PURE_SOURCES))
GUEST_BENCHES := $(H)/bench-bus $(H)/bench-cost $(H)/bench-memory

$(H)/lcdglass: $(call objects,$(T)/glass/lcdglass.c) $(GLASS) $(PICTURE)
$(H)/font-picture: $(call objects,$(T)/glass/font-picture.c) $(GLASS) $(PICTURE)
$(H)/e2e: $(call objects,$(T)/e2e/main.c $(wildcard $(T)/e2e/test-*.c)) $(HARNESS)
$(H)/e2e-console: $(call objects,$(T)/e2e/main.c $(T)/e2e/console.c) $(HARNESS)
$(H)/stress: $(call objects,$(T)/stress.c)
$(H)/replay: $(call objects,$(T)/pi/replay.c $(DRIVER)/sim/chip.c)
$(H)/compare: $(call objects,$(T)/vterm/compare.c) $(ORACLE)
$(H)/bench-parser: $(call objects,$(T)/bench/parser.c) $(ORACLE)
$(H)/bench-prose: $(call objects,$(T)/bench/prose.c) $(GLASS)
$(H)/unicode: $(call objects,$(T)/unicode.c $(PURE_SOURCES))
$(GUEST_BENCHES): $(H)/bench-%: $(H)/obj/$(T)/bench/%.o $(HARNESS)
$(H)/lcdglass $(H)/font-picture: LDLIBS := -lpng
$(H)/compare $(H)/bench-parser: LDLIBS := -lvterm

$(addprefix $(H)/,lcdglass font-picture e2e e2e-console stress replay compare unicode) \
$(H)/bench-parser $(H)/bench-prose $(GUEST_BENCHES):
	@$(CC) -o $@ $^ $(LDLIBS)

# Tracing comparisons would make the search of each table far slower.
$(H)/fuzz: $(T)/fuzz/fuzz.c $(DRIVER)/sim/chip.c $(PURE_SOURCES) $(HOST_HEADERS)
	@clang $(HOST_CFLAGS) -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-fno-sanitize-coverage=trace-cmp -o $@ $(filter %.c,$^)

$(B)/terminfo: tools/install/st7066u.ti
	@mkdir -p $@ && tic -x -o $@ $< && touch $@
