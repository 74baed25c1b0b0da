##@ Testing on other machines

# The configuration whose cases run under emulation.
CROSS_CONFIG := full

EMULATOR_armhf := qemu-arm
CLEAN += unsynced

.PHONY: test-cross test-boot test-initramfs

test-cross: ## Run the cases for ARMv7, AArch64, MIPS and s390x under qemu-user
	@$(call require,$(MACHINES) emulators)
	$(call run-suites,$(MACHINES:%=test-cross-%))

$(MACHINES:%=test-cross-%): test-cross-%: $(O)/%/$(CROSS_CONFIG)/sed
	@EMULATOR=$(or $(EMULATOR_$*),qemu-$*) tests/run $(<D)

test-boot: ## Boot Linux with sedbox as its only sed, and cut the power during edits
	@$(call require,boot)
	+@$(MAKE) -s $(ALL_CORES) $(O)/configs/router/sed $(O)/unsynced/sed
	@sh tests/device/boot.sh $(O)/configs/router/sedbox $(O)/unsynced/sedbox

$(O)/unsynced/sed: FORCE
	$(call build-in,$(@D),router_defconfig,SWITCHES=IN_PLACE_SYNC=n)

test-initramfs: $(O)/configs/default/sed ## Test the hook with the real mkinitramfs
	@$(call require,initramfs)
	@$(BUILD_CASES) tests/device/initramfs.t
