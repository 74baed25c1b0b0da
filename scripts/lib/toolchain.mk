# Chooses the compiler and its flags. The user's flags come last, so they win.

# $(O)/obj/toolchain holds these as the last build had them, one to a line.
TOOLCHAIN := CROSS_COMPILE CC STRIP OPTIMIZE CPPFLAGS CFLAGS LDFLAGS LDLIBS
is-given = $(filter-out undefined default,$(origin $1))
last-value = $(shell awk 'sub(/^$1=/, "")' $(O)/obj/toolchain)

# What gets installed is what was built, perhaps for another machine, unless a compiler is named.
ifneq ($(and $(filter install install-% deb,$(MAKECMDGOALS)),$(wildcard $(O)/obj/toolchain)),)
ifeq ($(call is-given,CC)$(call is-given,CROSS_COMPILE),)
$(foreach name,$(TOOLCHAIN),$(if $(call is-given,$(name)),, \
	$(eval $(name) := $$(call last-value,$(name)))))
endif
endif

ifeq ($(origin CC),default)
ifneq ($(CROSS_COMPILE),)
CC := $(CROSS_COMPILE)gcc
else ifneq ($(shell command -v musl-gcc),)
CC := musl-gcc
else ifeq ($(findstring musl,$(shell cc -dumpmachine 2>/dev/null)),)
CC = $(error no musl compiler: run 'make deps' to install musl-tools, or name a compiler with CC=)
endif
endif

SOURCE_FLAGS := -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I.
WARNINGS := -Wall -Wextra

# The rest is for recipes alone: the files that it reads are made by then, and `make deps` never
# asks for a compiler.
is-on = $(shell grep 'ENABLE_$1 1' $(O)/config.h)
has = $(filter $1,$(sort $(shell cat $(O)/obj/traits)))
IS_STATIC = $(call is-on,STATIC)
IS_STATIC_MUSL = $(and $(IS_STATIC),$(call has,musl))

# Flags that shrink the program. Each is used only if the toolchain takes it without complaint.
SMALL_FLAGS = -Os -Oz -flto -flto-partition=none -ffunction-sections -fdata-sections \
	--param=uninlined-function-insns=0 --param=large-stack-frame=10000 \
	-fno-expensive-optimizations -fno-shrink-wrap -fno-ipa-sra \
	-fno-tree-loop-distribute-patterns -fno-tree-loop-im -fno-tree-bit-ccp -funsigned-char \
	$(if $(call is-on,FAST_PATHS),,-fno-thread-jumps -fno-code-hoisting -fno-ipa-modref) \
	-fno-asynchronous-unwind-tables -fno-unwind-tables \
	-Wl,--gc-sections -Wl,--sort-section=alignment \
	$(foreach trait,$(call has,x86_64 aarch64 arm mips lld),$(FLAGS_$(trait)))

# A router's core would feel the loss of these optimisations.
FLAGS_x86_64 = -fno-jump-tables -fno-move-loop-invariants -fno-tree-tail-merge \
	-fno-forward-propagate -fno-caller-saves -fno-tree-phiprop \
	-fno-schedule-insns2 --param=logical-op-non-short-circuit=0 \
	$(if $(call is-on,FAST_PATHS),$(FAST_X86),-fno-tree-fre) \
	-fshort-enums -Wa,-O2 -malign-data=abi $(if $(IS_STATIC_MUSL),$(if $(call has,lld),,$(PACK_X86)))
FLAGS_aarch64 = -fomit-frame-pointer $(if $(IS_STATIC_MUSL),-mcmodel=tiny)
FLAGS_arm = -fno-tree-tail-merge -fno-caller-saves -fno-ivopts -fno-tree-fre \
	-fno-tree-reassoc -fno-tree-scev-cprop -fno-tree-loop-ivcanon -fno-if-conversion \
	-fno-ipa-strict-aliasing $(if $(call is-on,FAST_PATHS),$(SPEED_ARM))
FLAGS_mips = -mplt -fno-tree-tail-merge -fira-loop-pressure -fno-tree-scev-cprop \
	$(if $(call is-on,FAST_PATHS),-mno-memcpy) \
	$(if $(call is-on,MIPS16)$(call has,mips16),$(MIPS16_FLAGS))
FLAGS_lld := -Wl,--icf=safe
FAST_X86 := -fno-gcse -fno-ipa-modref -fno-ipa-pure-const -fno-tree-ch -fno-if-conversion \
	-fno-ira-share-spill-slots --param=max-cse-path-length=30 -fno-partial-inlining -mno-stv -mtune=core2
PACK_X86 := -Wl,-T,scripts/lib/pack-x86.ld

# Straighter loops.
SPEED_ARM := -freorder-blocks-algorithm=stc

# RELRO pads the file to the largest page, which the linker takes to be 64 KiB. The MIPS machines
# that use such pages, Loongson and Octeon, have no MIPS16.
# A position-independent MIPS16 function starts by overwriting two registers. GCC's -fipa-ra does not
# know that, and lets callers keep values in them.
MIPS16_FLAGS = -mips16 -minterlink-mips16 -fno-ipa-ra \
	$(if $(call has,page-size),,-Wl,-z,max-page-size=4096)

# A packager who strips finds the debugging symbols again by this note.
SMALL_FLAGS += $(if $(STRIP),,$(NO_BUILD_ID))
NO_BUILD_ID := -Wl,--build-id=none

# Each kind of hardening that DROP_HARDENING takes away, unless it was asked for, and how.
HARDENING := stack-protector stack-clash cf-protection pie relro separate-code
DROP_stack-protector := -fno-stack-protector
DROP_stack-clash := -fno-stack-clash-protection
DROP_cf-protection := -fcf-protection=none
DROP_pie := -fno-pie -no-pie
# The linker pads the file by up to a page, and only RELRO needs that.
DROP_relro := -Wl,-z,norelro -Wl,-z,common-page-size=16
DROP_separate-code = $(if $(call has,lld),$(LLD_ONE_SEGMENT),$(GNU_LD_ONE_SEGMENT))
LLD_ONE_SEGMENT := -Wl,--no-rosegment
GNU_LD_ONE_SEGMENT := -Wl,-z,noseparate-code

ASKED = $(patsubst asked-%,%,$(call has,asked-%))
DROPPED = $(if $(call is-on,DROP_HARDENING),$(filter-out $(ASKED),$(HARDENING)))
SMALL_FLAGS += $(foreach kind,$(DROPPED),$(DROP_$(kind)))

# With nothing to relocate or to protect, musl needs only the first of the five start-up files.
SMALL_FLAGS += $(and $(call has,musl),$(filter pie,$(DROPPED)),$(filter relro,$(DROPPED)), \
	-nostartfiles -l:crt1.o)

# -static alone would cancel PIE. With -static-pie, the musl-gcc wrapper and gcc for MIPS pick the
# wrong start-up code and C library, so for musl it is spelt out.
MUSL_STATIC_PIE := -static-libgcc -Wl,-static,--no-dynamic-linker \
	-nostartfiles -l:rcrt1.o -l:crti.o -l:crtbeginS.o -l:crtendS.o -l:crtn.o
STATIC_PIE = $(if $(call has,musl),$(MUSL_STATIC_PIE),$(if $(call has,asked-pie),-static-pie))
KEEPS_PIE = $(filter-out $(DROPPED),$(call has,pie))
LINK_MODE = $(if $(IS_STATIC),$(or $(if $(KEEPS_PIE),$(STATIC_PIE)),-static))

# A distribution gives -O2 or -Os to every package alike, and here -O2 costs half as much again.
# So only a level for debugging is taken from CFLAGS; OPTIMIZE sets any.
DEBUGGING_LEVEL = $(filter -O0 -O1 -Og,$(lastword $(filter -O%,$(CFLAGS))))
LEVEL = $(or $(OPTIMIZE),$(DEBUGGING_LEVEL),$(filter -O%,$(PROBED)))

# A rule that uses these must depend on $(O)/obj/flags.
PROBED = $(shell cat $(O)/obj/flags)
# Functions compiled at link time are all in use, and in one section they get short jumps.
LINK = $(CC) $(WARNINGS) $(filter-out -O% -ffunction-sections,$(PROBED)) $(LINK_MODE) $(CFLAGS) \
	$(LDFLAGS) $(LEVEL)

# $(call compile[,FLAGS]): the recipe for an object file.
define compile
$(call announce,CC,$<)
@mkdir -p $(@D)
$(Q)$(CC) $(SOURCE_FLAGS) -I$(O) $(WARNINGS) $(filter -f% -m% --param%,$(PROBED)) $1 \
	$(CPPFLAGS) $(CFLAGS) $(LEVEL) -MMD -MP -c -o $@ $<
endef

$(O)/obj/toolchain: FORCE
	@$(call update,$@,printf '%s\n' $(foreach name,$(TOOLCHAIN),$(call quote,$(name)=$($(name)))))

$(O)/obj/traits: $(O)/obj/toolchain scripts/probe-traits.sh
	$(Q)sh scripts/probe-traits.sh $(call quote,$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS)) >$@

$(O)/obj/flags: $(O)/obj/traits $(O)/config.h $(wildcard scripts/lib/*) scripts/probe-flags.sh
	$(Q)sh scripts/probe-flags.sh $(@D) $(call quote,$(CC)) \
		$(call quote,$(LINK_MODE) $(CFLAGS) $(LDFLAGS)) $(SMALL_FLAGS) >$@
