##@ Testing

.PHONY: test test-cases test-slow coverage

CLEAN += test coverage

SLOW_CASES := tests/safety/large-files.t
SAFETY_CASES := $(filter-out $(SLOW_CASES),$(sort $(wildcard tests/safety/*.t)))
CASES := $(sort $(wildcard tests/cases/*.t)) $(SAFETY_CASES)

TESTED_CONFIGS := default full router initramfs tiny allno
# The other three add nothing that the safety cases, which take longest, would see.
SAFETY_CONFIGS := default router tiny

# Each is a target whose output ends with its totals.
SUITES := $(SAFETY_CONFIGS:%=test-safety-%) $(TESTED_CONFIGS:%=test-cases-%) test-regex test-build \
	test-dialects

# Use every core, unless make was already given -j.
ALL_CORES = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

test: ## Run the cases on six configurations, and the regex and build tests
	@$(MAKE) -s $(ALL_CORES) $(TESTED_CONFIGS:%=$(O)/configs/%/sed)
	@$(MAKE) -s $(ALL_CORES) $(SUITES:%=$(O)/test/%.log)
	@awk -f tests/total.awk $(SUITES:%=$(O)/test/%.log)

$(O)/test/%.log: FORCE
	@mkdir -p $(@D)
	@$(MAKE) $* >$@ 2>&1; echo "exit status $$?" >>$@
	@awk -v name=$* '/^[0-9]+ passed/ { totals = $$0 } END { print name ": " totals }' $@

test-cases: all ## Run the cases on your own configuration (CASES=FILE picks some)
	@tests/run $(O) $(CASES)

test-cases-%: $(O)/configs/%/sed
	@tests/run $(<D)

test-safety-%: $(O)/configs/%/sed
	@tests/run $(<D) $(SAFETY_CASES)

test-slow: all ## Stream and edit files of more than 4 GB
	@SLOW=1 HANG_SECONDS=3600 tests/run $(O) $(SLOW_CASES)

# Between them these three hold every line. Counters are saved by exit(), but not by _Exit().
COVERED_CONFIGS := full router tiny
COVERAGE_FLAGS := CC=gcc CFLAGS='-O0 -fno-lto --coverage' CPPFLAGS=-D_Exit=exit
LEAST_COVERAGE := 95

coverage: ## Show what share of the source's lines the cases run
	@$(MAKE) -s $(ALL_CORES) $(COVERED_CONFIGS:%=$(O)/coverage/%.gcov)
	@awk -v least=$(LEAST_COVERAGE) -v missed=$(O)/coverage/missed -f tests/coverage.awk \
		$(COVERED_CONFIGS:%=$(O)/coverage/%.gcov)

$(O)/coverage/%.gcov: FORCE
	$(call build-in,$(@D)/$*,$*_defconfig,$(COVERAGE_FLAGS))
	@find $(@D)/$* -name '*.gcda' -exec rm {} +
	@INSTRUMENTED=1 tests/run $(@D)/$* $(CASES) >$(@D)/$*.log || \
		{ grep -av ^SKIP $(@D)/$*.log; exit 1; }
	@gcov --stdout $(SOURCES:%.c=$(@D)/$*/obj/%.o) >$@ 2>/dev/null
