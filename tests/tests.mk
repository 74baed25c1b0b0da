##@ Testing

.PHONY: test test-cases test-slow coverage

CLEAN += test coverage

SLOW_CASES := tests/safety/large-files.t
CASES := $(filter-out $(SLOW_CASES),$(sort $(wildcard tests/cases/*.t tests/safety/*.t)))
TESTED_CONFIGS := default full router tiny allno

# Each is a target whose output ends with its totals.
SUITES := $(TESTED_CONFIGS:%=test-cases-%) test-regex test-build

# Use every core, unless make was already given -j.
ALL_CORES = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

test: ## Run the cases on five configurations, and the regex and build tests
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
	@tests/run $(<D) $(CASES)

test-slow: all ## Stream and edit files of more than 4 GB
	@SLOW=1 tests/run $(O) $(SLOW_CASES)
