##@ Testing

# Cases that run make must not inherit this run's variables.
BUILD_CASES = env -i HOME="$$HOME" TMPDIR="$${TMPDIR:-/tmp}" UNPACKED="$$UNPACKED" HANG_SECONDS=900 \
	PATH="$$PWD/tests/build/bin:$$PATH" SOURCE="$$PWD" BUSYBOX_TREE=$(abspath $(SMALL_BUSYBOX)) \
	tests/run $(O)/configs/default

# $(call run-suites,TARGETS): run test targets side by side, and add up their totals.
define run-suites
+@$(MAKE) -s $(ALL_CORES) $(1:%=$(O)/test/%.log)
@awk -f tests/total.awk $(1:%=$(O)/test/%.log)
endef

CLEAN += random sanitized small-busybox small-busybox.log

.PHONY: test-build test-autotools test-packaging test-firmware test-sanitized test-randconfig

test-build: $(O)/configs/default/sed ## Test configuring, rebuilding and the demo
	@$(BUILD_CASES) $(addprefix tests/build/,configuring.t building.t real-work.t)

test-autotools: $(O)/configs/default/sed ## Build an Autoconf and Libtool project with this sed
	@$(call require,autotools)
	@$(BUILD_CASES) tests/build/autotools.t

PACKAGING_SUITES := test-build-manual test-build-linking test-build-packaging

test-packaging: $(O)/configs/default/sed ## Test other linkages, packages and docs/building.md
	@$(call require,dist deb packaging mipsel emulators)
	$(call run-suites,$(PACKAGING_SUITES))

FIRMWARE_SUITES := test-build-hardening test-build-recipes test-build-ports

# The first use of the mips tools builds musl and says so, which must not happen inside a case.
test-firmware: $(O)/configs/default/sed tools-mips ## Test the recipes, hardening, other systems and BusyBox
	@$(call require,mips mipsel emulators ports)
	$(call run-suites,test-build-busybox $(FIRMWARE_SUITES))

$(PACKAGING_SUITES) $(FIRMWARE_SUITES): test-build-%: FORCE
	@$(BUILD_CASES) tests/build/$*.t

# The compiler is spelt as scripts/busybox.sh spells it, so that a copy of the tree is up to date.
SMALL_BUSYBOX := $(O)/small-busybox
MULTIARCH = $(shell gcc -print-multiarch)
KERNEL_HEADERS = /usr/$(MULTIARCH)/include /usr/include/$(MULTIARCH) /usr/include

$(SMALL_BUSYBOX)/busybox: tests/build/small-busybox.sh
	@$(call require,busybox-source)
	@mkdir -p $(O)
	@MAKEFLAGS= sh $< $(@D) 'musl-gcc $(KERNEL_HEADERS:%=-idirafter %)' >$(@D).log 2>&1 || \
		{ tail $(@D).log; exit 1; }

test-build-busybox: $(SMALL_BUSYBOX)/busybox FORCE
	@$(BUILD_CASES) tests/build/busybox.t

SANITIZE := -O1 -g -fno-lto -fsanitize=address,undefined -fno-sanitize-recover=all

# Memory is left for the system to free at exit, so leaks are not looked for.
test-sanitized: ## Run the cases under AddressSanitizer and UndefinedBehaviorSanitizer
	$(call build-in,$(O)/sanitized,full_defconfig,SWITCHES=STATIC=n CC=gcc \
		CFLAGS='$(SANITIZE)' LDFLAGS='-static-libasan -static-libubsan')
	@INSTRUMENTED=1 ASAN_OPTIONS=exitcode=99:detect_leaks=0:allocator_may_return_null=1 \
		UBSAN_OPTIONS=exitcode=99 tests/run $(O)/sanitized $(CASES)

SEEDS := 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
RANDOM_SUITES := $(SEEDS:%=test-randconfig-%)

test-randconfig: ## Build twenty random configurations with -Werror and run their cases (SEEDS=)
	@$(call require,kconfig)
	$(call run-suites,$(RANDOM_SUITES))

$(RANDOM_SUITES): test-randconfig-%: FORCE
	$(call build-in,$(O)/random/$*,randconfig,KCONFIG_SEED=$* CFLAGS=-Werror)
	@tests/run $(O)/random/$*
