##@ Testing on other machines

# The configuration whose cases run under emulation.
CROSS_CONFIG := full

EMULATED := $(MACHINES) mips16 mips16-pic armhf-neon
EMULATOR_armhf := qemu-arm
EMULATOR_armhf-neon := qemu-arm
EMULATOR_mips16 := qemu-mipsel
EMULATOR_mips16-pic := qemu-mips
CLEAN += unsynced mips16-pic armhf-neon

# OpenWrt's kind of code, for which the compiler takes quite other paths.
$(O)/mips16-pic/%/sed: tools-mips
	$(call build-named,$*,,$(call cross-tools,mips) CFLAGS='-mips16 -fPIC')

$(O)/armhf-neon/%/sed: tools-armhf
	$(call build-named,$*,,$(call cross-tools,armhf) CFLAGS=-mfpu=neon)

.PHONY: test-cross test-cross-no-neon test-boot test-initramfs

test-cross: ## Run the cases for six machines, and variants of MIPS and ARM, under qemu-user
	@$(call require,$(MACHINES) emulators)
	$(call run-suites,$(EMULATED:%=test-cross-%) test-cross-no-neon)

$(EMULATED:%=test-cross-%): test-cross-%: $(O)/%/$(CROSS_CONFIG)/sed
	@EMULATOR=$(or $(EMULATOR_$*),qemu-$*) tests/run $(<D)

# There, any NEON instruction is illegal.
test-cross-no-neon: $(O)/armhf/router/sed
	@EMULATOR='qemu-arm -cpu cortex-a9,neon=off' tests/run $(<D)

test-boot: ## Boot Linux with sedbox as its sed, and cut the power during edits on disk and flash
	@$(call require,boot)
	+@$(MAKE) -s $(ALL_CORES) $(O)/configs/router/sed $(O)/unsynced/sed $(O)/configs/default/sed
	@sh tests/device/boot.sh $(O)/configs/router/sedbox $(O)/unsynced/sedbox \
		$(O)/configs/default/sedbox

$(O)/unsynced/sed: FORCE
	$(call build-in,$(@D),router_defconfig,SWITCHES=IN_PLACE_SYNC=n)

test-initramfs: $(O)/configs/default/sed ## Test the hooks with the real mkinitramfs and dracut
	@$(call require,initramfs)
	@$(BUILD_CASES) tests/device/initramfs.t
