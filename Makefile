# Builds sedbox with GNU make, a C compiler and awk. `make help` lists the targets.

VERSION := 0.1.0

# The configuration and all output go here.
O := build

# Not every shell expands the ~ in O=~/out.
override O := $(patsubst ~/%,$(HOME)/%,$(O))

ifneq ($(words $(O))$(findstring :,$(O))$(findstring =,$(O))$(findstring %,$(O)),1)
$(error O must name one folder, with no blank, colon, = or % in its name)
endif
# make clean would take files that are not its own.
ifneq ($(shell [ '$(O)' -ef . ] || [ '$(O)' -ef / ] && echo shared),)
$(error O must name a folder for the output alone, not $(realpath $(O)))
endif

MAKEFLAGS += --no-print-directory --no-builtin-rules
.DELETE_ON_ERROR:
.DEFAULT_GOAL := all

# These goals change what later ones find, so beside others each gets a run of make to itself.
SETUP_GOALS := deps deps-all clean distclean %config

ifneq ($(and $(filter $(SETUP_GOALS),$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)

.PHONY: $(MAKECMDGOALS) one-at-a-time
$(sort $(MAKECMDGOALS)): one-at-a-time
	@:
one-at-a-time:
	@for goal in $(MAKECMDGOALS); do $(MAKE) "$$goal" || exit; done

else

include scripts/lib/functions.mk scripts/lib/toolchain.mk

SOURCES := $(sort $(wildcard *_applet.c libbb/*.c regex/*.c views/*.c))
OBJECTS := $(SOURCES:%.c=$(O)/obj/%.o)

# Each optional applet, after the switch that builds it.
OPTIONAL_APPLETS := PSED:psed S2P:s2p PLAN9_SED:9sed
APPLETS := sed $(notdir $(subst :,/,$(OPTIONAL_APPLETS)))

# What `make clean` removes from $(O). Each included file adds its own.
CLEAN := $(APPLETS) sedbox sedbox_unstripped config.h obj demo

##@ Building

.PHONY: all demo clean distclean help help-all FORCE

all: $(O)/sed ## Build sedbox, and a link to it for each applet

$(O)/obj/%.o: %.c $(O)/config.h $(O)/obj/flags
	$(call compile)

$(O)/obj/sources: FORCE
	@$(call update,$@,echo $(SOURCES))

$(O)/sedbox_unstripped: $(OBJECTS) $(O)/obj/sources
	$(call announce,LINK,$@)
	$(Q)$(LINK) -o $@ $(OBJECTS) $(LDLIBS)

# A STRIP that is named is all that runs, so STRIP=true leaves stripping to a packager. Where the
# usual strip does not know the target machine, its linker does.
$(O)/sedbox: $(O)/sedbox_unstripped scripts/drop-sections.sh
	$(call announce,STRIP,$@)
ifneq ($(STRIP),)
	$(Q)cp -f $< $@ && $(STRIP) $@
else
	$(Q)$(CROSS_COMPILE)strip -R .comment -o $@ $< 2>/dev/null || \
		$(LINK) -s -o $@ $(OBJECTS) $(LDLIBS)
	$(Q)$(if $(IS_STATIC),sh scripts/drop-sections.sh $@)
endif

$(O)/sed: $(O)/sedbox FORCE
	@[ -L $@ ] || ln -sf sedbox $@
	@for applet in $(OPTIONAL_APPLETS); do \
		link=$(O)/$${applet#*:}; \
		if grep -q "ENABLE_$${applet%:*} 1" $(O)/config.h; then \
			[ -L $$link ] || ln -sf sedbox $$link; \
		else \
			rm -f $$link; \
		fi; \
	done

demo: all ## Edit a sample router configuration
	@sh examples/demo.sh $(O)

clean: ## Remove what was built, but keep the configuration
	rm -rf $(addprefix $(O)/,$(CLEAN))

distclean: clean ## Remove the configuration and the size baseline too
	rm -rf $(addprefix $(O)/,.config .config.old defconfig baseline)

COMMON_TARGETS := deps all menuconfig tiny_defconfig initramfs_defconfig router_defconfig defconfig \
	install busybox deb size test clean

help:
	@awk -v first='$(COMMON_TARGETS)' -f scripts/help.awk $(filter-out %.d,$(MAKEFILE_LIST))

help-all:
	@awk -f scripts/help.awk $(filter-out %.d,$(MAKEFILE_LIST))

include $(sort $(wildcard scripts/*.mk)) $(wildcard tests/tests.mk) $(sort $(wildcard tests/*/*.mk))
-include $(OBJECTS:.o=.d)

endif
