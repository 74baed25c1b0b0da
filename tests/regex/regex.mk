##@ Testing

# The property test is built once for each way that the engine can reach an answer.
REGEX_VARIANTS := default lockstep dfa careful explorer words plain tiny
REGEX_lockstep_FLAGS := -DREGEX_DFA_GRACE=0 -DREGEX_USES_DFAS=0 -DREGEX_LOCKSTEP_GRACE=0 \
	-DREGEX_LOCKSTEP_RATE=0 -DREGEX_EXPLORER_GRACE=0 -DREGEX_EXPLORER_RATE=0
REGEX_dfa_FLAGS := -DREGEX_DFA_GRACE=0 -DREGEX_DFA_CACHE=0 -DREGEX_DFA_STRIDE=2 \
	-DREGEX_LONGEST_OUTLINED=1 -DREGEX_MAX_OUTLINES=100
REGEX_careful_FLAGS := -DREGEX_DFA_GRACE=72 -DREGEX_LOCKSTEP_GRACE=20 -DREGEX_LOCKSTEP_RATE=1 \
	-DREGEX_LONGEST_TAIL=2 -DREGEX_MAX_MARKS=4 -DREGEX_DFA_STRETCH=1 \
	-DREGEX_EXPLORER_GRACE=140 -DREGEX_EXPLORER_RATE=1 -DREGEX_MAX_WAYS=200 \
	-DREGEX_DFA_STRIDE=3 -DREGEX_FREE_DFAS=1 -DREGEX_DFA_PRICE=20 \
	'-DREGEX_TRIAL_PAUSE(len)=(len)' -DREGEX_DFA_DEBT=0 -DREGEX_STEP_WORTH=1 \
	-DREGEX_WATCH_PERIOD=0
REGEX_explorer_FLAGS := -DREGEX_DFA_GRACE=0 -DREGEX_EXPLORER_GRACE=0 -DREGEX_EXPLORER_RATE=0 \
	-DREGEX_MEMO_GRACE=0 -DREGEX_WATCH_PERIOD=0 '-DREGEX_TRIAL_PAUSE(len)=0'
REGEX_words_FLAGS := -U__SSE2__ -U__ARM_NEON
REGEX_plain_SWITCHES := FAST_PATHS=n
REGEX_tiny_CONFIG := configs/tiny_defconfig

ENGINE_SOURCES := $(filter-out libbb/main.c,$(wildcard regex/*.c libbb/*.c))
REFERENCE_SOURCES := $(addprefix tests/regex/,reference_parse.c reference_match.c compare.c)
PROPERTY_SOURCES := $(ENGINE_SOURCES) $(REFERENCE_SOURCES) tests/regex/generate.c \
	tests/regex/property.c

CLEAN += regex-test

.PHONY: test-regex
.PRECIOUS: $(O)/regex-test/%/config.h

test-regex: $(REGEX_VARIANTS:%=$(O)/regex-test/%/property) ## Compare the regex engine with a reference; PATTERNS=N SEED=N
	@sh tests/regex/run.sh $(or $(PATTERNS),1000) $(or $(SEED),1) $^

$(O)/regex-test/%/config.h: FORCE
	@$(call update,$@,$(SETTLE) -v version=$(VERSION) -v changes='STATIC=n $(REGEX_$*_SWITCHES)' \
		Config.in $(or $(REGEX_$*_CONFIG),.config.default))

$(O)/regex-test/%/property: $(O)/regex-test/%/config.h $(O)/obj/toolchain $(PROPERTY_SOURCES) \
		$(wildcard regex/*.h libbb/*.h tests/regex/*.h) tests/regex/regex.mk
	$(call announce,CC,$@)
	$(Q)$(CC) $(SOURCE_FLAGS) -I$(@D) $(WARNINGS) -O1 -DREGEX_WORK_LIMIT=10000000 \
		$(REGEX_$*_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(PROPERTY_SOURCES)
