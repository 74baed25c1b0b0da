##@ Checking the source

CODE_DIRS := $(wildcard .ci contrib examples libbb regex scripts tests views)
C_FILES = $(sort $(wildcard *.[ch]) $(shell find $(CODE_DIRS) -name '*.[ch]'))
SHELL_FILES = $(sort $(shell find $(CODE_DIRS) -name '*.sh'; grep -rlx '.!/bin/sh' $(CODE_DIRS)))

STRICT_WARNINGS := $(WARNINGS) -Werror -Wpedantic -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wold-style-definition -Wundef -Wvla -Wwrite-strings -Wpointer-arith \
	-Wformat=2 -Wredundant-decls

LINT_FLAGS := $(SOURCE_FLAGS) -I$(O)/lint/allyes
LINT_STEPS := lint-format lint-shell lint-python lint-manual lint-gcc lint-clang lint-tidy
CLEAN += lint

.PHONY: lint lint-tools $(LINT_STEPS) format

lint: $(LINT_STEPS) ## Run clang-format, clang-tidy, shellcheck, flake8, mandoc and strict warnings

$(LINT_STEPS) format: lint-tools
lint-tools:
	@$(call require,lint)

$(O)/lint/allyes/config.h $(O)/lint/allno/config.h: $(O)/lint/all%/config.h: FORCE
	@$(call update,$@,$(SETTLE) -v version=$(VERSION) -v all=$(if $(filter yes,$*),y,n) Config.in)

lint-format:
	$(Q)clang-format --dry-run -Werror $(C_FILES)

lint-shell:
	$(Q)shellcheck --external-sources $(SHELL_FILES)

lint-python:
	$(Q)flake8 --select=E9,F tests

# mandoc finds the pages that these refer to only in the current folder.
lint-manual:
	$(Q)cd docs && mandoc -Tlint $(notdir $(MANUALS))

# Some warnings come only from the optimiser, so each file is compiled in full.
lint-gcc lint-clang: lint-%: $(O)/lint/allyes/config.h $(O)/lint/allno/config.h
	$(Q)status=0; for config in $(dir $(filter %.h,$^)); do for file in $(SOURCES); do \
		$* $(SOURCE_FLAGS) -I$$config $(STRICT_WARNINGS) -O2 -S -o /dev/null $$file || status=1; \
	done; done; exit $$status

lint-tidy: $(O)/lint/allyes/config.h
	$(Q)printf '%s\n' $(filter %.c,$(C_FILES)) | \
		xargs -P $$(nproc) -I {} clang-tidy --quiet {} -- $(LINT_FLAGS) -fno-caret-diagnostics

format: ## Reformat the C files
	$(Q)clang-format -i $(C_FILES)
