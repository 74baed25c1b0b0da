##@ Configuring

ifneq ($(wildcard .config),)
$(warning ./.config is not read: the configuration is $(O)/.config)
endif

# Changes to a named configuration, from the command line only.
SWITCHES :=

SETTLE := awk -f scripts/config.awk

# $(call configure,ARGUMENTS): write the .config that config.awk makes of ARGUMENTS and SWITCHES.
configure = $(call update,$(O)/.config,$(SETTLE) -v changes='$(SWITCHES)' $1)

# $(call kconfig,TOOL ARGUMENTS): the tools write beside .config, so they run in its folder.
kconfig = $(call require,kconfig) && cd $(O) && $1 $(call quote,$(CURDIR)/Config.in)

.PHONY: defconfig default_defconfig tiny_defconfig initramfs_defconfig router_defconfig \
	full_defconfig allnoconfig allyesconfig menuconfig \
	oldconfig olddefconfig randconfig savedefconfig

defconfig: ## All of GNU sed; what plain make takes
defconfig default_defconfig:
	@$(call configure,Config.in .config.default)

tiny_defconfig: ## All of POSIX, on bytes, and nothing else
initramfs_defconfig: ## The smallest build that runs device scripts
router_defconfig: ## No UTF-8, e, --debug or extended attributes; the switches for devices
full_defconfig: ## The default, plus psed, s2p and 9sed
$(notdir $(wildcard configs/*_defconfig)): FORCE
	@$(call configure,Config.in configs/$@)

allnoconfig: ## Every switch off
	@$(call configure,-v all=n Config.in)

allyesconfig: ## Every switch on
	@$(call configure,-v all=y Config.in)

menuconfig: $(O)/.config ## Choose switches from a menu
	@$(call kconfig,kconfig-mconf)

oldconfig: $(O)/.config ## Ask about the switches that .config lacks
	@$(call kconfig,kconfig-conf --oldconfig)

olddefconfig: $(O)/.config ## Give those switches their defaults
	@$(call kconfig,kconfig-conf --olddefconfig)

randconfig: $(O)/.config ## Random switches; KCONFIG_SEED=N repeats a choice
	@$(call kconfig,kconfig-conf --randconfig)

savedefconfig: $(O)/.config ## Write what differs from the default to build/defconfig
	@$(call kconfig,kconfig-conf --savedefconfig=defconfig)

$(O)/.config:
	@$(call configure,Config.in .config.default)

$(O)/config.h: $(O)/.config FORCE
	@$(call update,$@,$(SETTLE) -v version=$(VERSION) Config.in $<)

# $(call build-in,DIR,CONFIG_TARGET[,ARGUMENTS]): a recipe line that configures and builds in DIR.
# ARGUMENTS go to make, as in SWITCHES=STATIC=n CC=clang.
build-in = +@$(MAKE) -s O=$1 $3 $2 all

# The named configurations, each built in $(O)/configs/NAME, whatever $(O)/.config holds.
CONFIGS := tiny initramfs router default full
CLEAN += configs

# $(call build-named,NAME[,SWITCHES[,ARGUMENTS]]): a recipe line that builds a named configuration
# in the target's folder. NAME-dynamic is NAME without STATIC.
config-target = $(patsubst allno_def%,allno%,$(1:%-dynamic=%)_defconfig)
build-named = $(call build-in,$(@D),$(call config-target,$1), \
	SWITCHES='$2 $(if $(filter %-dynamic,$1),STATIC=n)' $3)

$(O)/configs/%/sed: FORCE
	$(call build-named,$*)
