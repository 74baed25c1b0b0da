##@ Cross-building with Debian's compilers

# Each machine, and its system name under musl.
MACHINES := armhf aarch64 mips mipsel riscv64 s390x
SYSTEM_armhf := arm-linux-musleabihf
SYSTEM_aarch64 := aarch64-linux-musl
SYSTEM_mips := mips-linux-musl
SYSTEM_mipsel := mipsel-linux-musl
SYSTEM_riscv64 := riscv64-linux-musl
SYSTEM_s390x := s390x-linux-musl

# Most MIPS routers have no FPU. Debian's libgcc is marked as using one, which the linker would warn
# of, but sedbox takes only integer routines from it.
ABI_mips := -msoft-float -Wl,--no-warn-mismatch

CLEAN += $(MACHINES) mips16

# $(call cross-tools,MACHINE): arguments that make another run of make build for MACHINE.
cross-prefix = $(O)/$1/tools/$(SYSTEM_$1)-
cross-tools = CC=$(cross-prefix)gcc CROSS_COMPILE=$(cross-prefix)

.PHONY: $(MACHINES) $(MACHINES:%=tools-%)

armhf: ## Build this configuration for ARMv7, as build/armhf/sedbox
aarch64: ## The same for 64-bit ARM
mips: ## The same for big-endian MIPS32 with no FPU
mipsel: ## The same for little-endian MIPS32
riscv64: ## The same for 64-bit RISC-V
s390x: ## The same for s390x, which is big-endian
$(MACHINES): %: tools-% $(O)/.config
	@cp $(O)/.config $(O)/$@/.config
	+@$(MAKE) O=$(O)/$@ $(call cross-tools,$@) all

$(MACHINES:%=tools-%): tools-%:
	@$(call require,$*)
	@sh scripts/cross-tools.sh $(SYSTEM_$*) $(call cross-prefix,$*) $(ABI_$*)

# Each named configuration for each machine, as in $(O)/mipsel/router/sed.
define cross-rule
$(O)/$1/%/sed: tools-$1
	$$(call build-named,$$*,,$$(call cross-tools,$1))
endef
$(foreach machine,$(MACHINES),$(eval $(call cross-rule,$(machine))))

# mips16 is mipsel with that switch on.
$(O)/mips16/%/sed: tools-mipsel
	$(call build-named,$*,MIPS16=y,$(call cross-tools,mipsel))
