##@ Fuzzing

FUZZ := $(O)/fuzz
FUZZ_SECONDS := 1200

# What could run a command or replace a file is left out, and the rest meets a pretended system.
FUZZ_SWITCHES := STATIC=n EXEC=n IN_PLACE=n
FUZZ_CC := clang $(SOURCE_FLAGS) -I$(FUZZ) $(WARNINGS) -O1 -g -fsanitize=address,undefined \
	-fno-sanitize-recover=all
FUZZ_HEADERS := $(FUZZ)/config.h $(wildcard *.h libbb/*.h regex/*.h views/*.h tests/regex/*.h tests/fuzz/*.h)
FUZZ_OBJECTS := $(patsubst %.c,$(FUZZ)/obj/%.o,$(filter-out libbb/main.c,$(SOURCES)))

# Tracing comparisons would halve the speed, and the dictionary does its job.
FUZZ_NO_TRACING := -fno-sanitize-coverage=trace-cmp

CLEAN += fuzz

.PHONY: fuzz fuzz-regex fuzz-script fuzz-tools

fuzz: fuzz-regex fuzz-script ## Run both fuzzers, each for FUZZ_SECONDS=1200
fuzz-regex: ## The regex engine, against the reference matcher
fuzz-script: ## The script parser and executor

fuzz-regex fuzz-script: fuzz-%: $(FUZZ)/% $(FUZZ)/seeded
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=512 -timeout=25 -detect_leaks=0 \
		-dict=tests/fuzz/tokens.dict -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/$*.corpus

fuzz-tools:
	@$(call require,fuzz)

$(FUZZ)/seeded: tests/fuzz/seeds.py $(wildcard tests/cases/*.t) | fuzz-tools
	$(Q)python3 $< $(FUZZ)/script.corpus $(FUZZ)/regex.corpus $(filter %.t,$^)
	@touch $@

$(FUZZ)/config.h: FORCE
	@$(call update,$@,$(SETTLE) -v version=$(VERSION) -v changes='$(FUZZ_SWITCHES)' \
		Config.in configs/full_defconfig)

# trace-pc adds a call to every branch, which is how steps are counted.
$(FUZZ)/obj/%.o: %.c $(FUZZ_HEADERS) tests/fuzz/fuzz.mk | fuzz-tools
	$(call announce,CC,$<)
	@mkdir -p $(@D)
	$(Q)$(FUZZ_CC) -fsanitize=fuzzer-no-link -fsanitize-coverage=trace-pc $(FUZZ_NO_TRACING) \
		-include tests/fuzz/product.h -c -o $@ $<

$(FUZZ)/product.o: $(FUZZ_OBJECTS) tests/fuzz/imports tests/fuzz/confine.sh
	$(Q)ld -r -o $@ $(FUZZ_OBJECTS)
	$(Q)sh tests/fuzz/confine.sh $@

$(FUZZ)/regex: $(addprefix tests/regex/,reference_parse.c reference_match.c compare.c)

$(FUZZ)/regex $(FUZZ)/script: $(FUZZ)/%: tests/fuzz/%.c tests/fuzz/process.c tests/fuzz/system.c \
		$(FUZZ)/product.o $(FUZZ_HEADERS)
	$(call announce,LINK,$@)
	$(Q)$(FUZZ_CC) -fsanitize=fuzzer $(FUZZ_NO_TRACING) -o $@ $(filter %.c %.o,$^)
