# Chooses the compiler and its flags. The user's flags come last, so they win.

# $(O)/obj/toolchain holds these as the last build had them, one to a line.
TOOLCHAIN := CROSS_COMPILE CC STRIP CPPFLAGS CFLAGS LDFLAGS LDLIBS
is-given = $(filter-out undefined default,$(origin $1))
last-value = $(shell awk 'sub(/^$1=/, "")' $(O)/obj/toolchain)

# What gets installed is what was built, perhaps for another machine, unless a compiler is named.
ifneq ($(and $(filter install install-links deb,$(MAKECMDGOALS)),$(wildcard $(O)/obj/toolchain)),)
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

# Flags that shrink the program. Each is used only if the toolchain takes it without complaint.
SMALL_CFLAGS = -Os -Oz -flto -ffunction-sections -fdata-sections -malign-data=abi \
	-fno-jump-tables -fno-thread-jumps -fno-expensive-optimizations -fno-shrink-wrap \
	-fno-tree-loop-im -fno-move-loop-invariants -fno-caller-saves -fno-tree-forwprop \
	-fno-tree-dominator-opts -fno-forward-propagate \
	-fno-asynchronous-unwind-tables -fno-unwind-tables \
	-fno-stack-protector -fno-stack-clash-protection -fcf-protection=none
SMALL_LDFLAGS = -flto-partition=one -Wl,--gc-sections -Wl,-O2 -Wl,--sort-section=alignment \
	-Wl,-z,noseparate-code -Wl,-z,norelro -Wl,--build-id=none
# By default the linker pads the file by up to a page. Only RELRO needs that alignment.
ifeq ($(findstring relro,$(LDFLAGS)),)
SMALL_LDFLAGS += -Wl,-z,common-page-size=16
endif

# These are for recipes alone: config.h is made by then, and `make deps` never asks for a compiler.
IS_STATIC = $(shell grep 'ENABLE_STATIC 1' $(O)/config.h)
TARGET_SYSTEM = $(shell $(CC) $(CFLAGS) -dumpmachine 2>/dev/null)
IS_STATIC_MUSL = $(and $(IS_STATIC),$(findstring musl,$(CC) $(TARGET_SYSTEM)))

MIPS16_FLAGS = $(if $(shell grep 'ENABLE_MIPS16 1' $(O)/config.h),-mips16 -minterlink-mips16)
SMALL_CFLAGS += $(if $(filter mips%,$(TARGET_SYSTEM)),-mplt $(MIPS16_FLAGS))
SMALL_CFLAGS += $(if $(filter aarch64%,$(TARGET_SYSTEM)),-fomit-frame-pointer \
	$(if $(IS_STATIC_MUSL),-mcmodel=tiny))

LLD_FLAGS := -Wl,--no-rosegment -Wl,--icf=safe
PACK_X86 := -Wl,-T,scripts/lib/pack-x86.ld
GNU_LD_FLAGS = $(and $(IS_STATIC_MUSL),$(filter x86_64-%,$(TARGET_SYSTEM)),$(PACK_X86))
SMALL_LDFLAGS += $(if $(filter -fuse-ld=lld,$(CC) $(LDFLAGS)),$(LLD_FLAGS),$(GNU_LD_FLAGS))

PIE_FLAGS := $(filter -pie -static-pie -fpie -fPIE,$(CFLAGS) $(LDFLAGS))
ifeq ($(PIE_FLAGS),)
SMALL_CFLAGS += -fno-pie
SMALL_LDFLAGS += -no-pie
# A static C program on musl needs only the first of the five usual start-up files.
SMALL_LDFLAGS += $(if $(IS_STATIC_MUSL),-nostartfiles -l:crt1.o)
endif

ifeq ($(filter -static-pie,$(PIE_FLAGS)),)
LINK_MODE = $(if $(IS_STATIC),-static)
else
# The musl-gcc wrapper ignores -static-pie: it would pick the wrong start-up code and C library.
WRAPPER_STATIC_PIE := -nostartfiles -l:rcrt1.o -Wl,-static,--no-dynamic-linker
LINK_MODE = $(if $(findstring musl-gcc,$(CC)),$(WRAPPER_STATIC_PIE))
endif

# These are for recipes, which must depend on $(O)/config.h and $(O)/obj/flags.
PROBED = $(shell cat $(O)/obj/flags)
LINK = $(CC) $(WARNINGS) $(PROBED) $(LINK_MODE) $(CFLAGS) $(LDFLAGS)

# $(call compile[,FLAGS]): the recipe for an object file.
define compile
$(call announce,CC,$<)
@mkdir -p $(@D)
$(Q)$(CC) $(SOURCE_FLAGS) -I$(O) $(WARNINGS) $(filter $(SMALL_CFLAGS),$(PROBED)) $1 \
	$(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<
endef

$(O)/obj/toolchain: FORCE
	@$(call update,$@,printf '%s\n' $(foreach name,$(TOOLCHAIN),$(call quote,$(name)=$($(name)))))

$(O)/obj/flags: $(O)/obj/toolchain $(O)/config.h $(wildcard scripts/lib/*) scripts/probe-flags.sh
	$(Q)sh scripts/probe-flags.sh $(@D) $(call quote,$(CC)) \
		$(call quote,$(LINK_MODE) $(CFLAGS) $(LDFLAGS)) $(SMALL_CFLAGS) $(SMALL_LDFLAGS) >$@
