# SPDX-License-Identifier: GPL-2.0
FUZZ := $(H)/fuzz -dict=$(T)/suites/fuzz/words.dict -max_len=512 -len_control=0 -timeout=10 \
	-artifact_prefix=$(B)/

packages-fuzz := clang libclang-rt-dev
run-fuzz = echo 1..1; $(FUZZ) -seed=1 -runs=8000 -verbosity=0 && echo ok 1 8000 seeded runs

$(R)/fuzz.tap: $(H)/fuzz

# Tracing comparisons would make the search of each table far slower.
$(H)/fuzz: $(wildcard $(T)/suites/fuzz/*.c) $(DRIVER)/sim/chip.c $(PURE_SOURCES) $(HOST_HEADERS)
	@clang $(HOST_CFLAGS) -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-fno-sanitize-coverage=trace-cmp -o $@ $(filter %.c,$^)

.PHONY: fuzz
fuzz:				## fuzz the pure stages [MINUTES=20]
	@$(call prepare,,$(packages-fuzz))
	@$(PARALLEL) $(H)/fuzz
	@mkdir -p $(B)/corpus
	$(FUZZ) -max_total_time=$$((60 * $(or $(MINUTES),20))) $(B)/corpus
