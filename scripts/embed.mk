##@ Building

OBJCOPY ?= $(CROSS_COMPILE)objcopy

LIB_OBJECTS := $(patsubst %.c,$(O)/obj/lib/%.o,$(filter-out libbb/main.c libbb/bytes.c,$(SOURCES)))
CLEAN += sedbox.o

.PHONY: lib

lib: $(O)/sedbox.o ## Build sedbox.o, which exports only sed_main, for another program

# Plain machine code that suits any program, position-independent or not.
$(O)/obj/lib/%.o: %.c $(O)/config.h $(O)/obj/flags
	$(call compile,-fPIE -fno-lto)

$(O)/sedbox.o: $(LIB_OBJECTS) $(O)/obj/sources
	$(call announce,LINK,$@)
	$(Q)$(CC) $(CFLAGS) -r -nostdlib -Wl,--gc-sections,-u,sed_main -o $@ $(LIB_OBJECTS)
	$(Q)$(OBJCOPY) --keep-global-symbol=sed_main --strip-unneeded $@

-include $(LIB_OBJECTS:.o=.d)

CLEAN += busybox busybox-sed
named = $(call quote,$(if $(call is-given,$1),$($1)))

.PHONY: busybox

# BusyBox's make would take this one's variables, such as O, for its own.
busybox: MAKEOVERRIDES :=
busybox: $(O)/.config ## Build a copy of the tree BUSYBOX=DIR with sedbox as its sed
	+@MAKE='$(MAKE)' sh scripts/busybox.sh $(O) \
		$(call quote,$(patsubst ~/%,$(HOME)/%,$(BUSYBOX))) $(call named,CC) $(call named,CROSS_COMPILE)
