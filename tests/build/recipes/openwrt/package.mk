# Stands in for OpenWrt's rules for a package, which it builds and then installs in $(WORK)/root.
MAKE_FLAGS = CC=$(TARGET_CROSS)gcc STRIP=$(TARGET_CROSS)strip

Build/Compile/Default = +CFLAGS="$(TARGET_CFLAGS)" LDFLAGS="$(TARGET_LDFLAGS)" $(MAKE) $(MAKE_FLAGS) $1

package:
	mkdir $(PKG_BUILD_DIR)
	$(Build/Compile)
	$(call Package/sedbox/install,$(WORK)/root)
