################################################################################
#
# sedbox
#
################################################################################

SEDBOX_SITE = $(BR2_EXTERNAL_SEDBOX_PATH)/../..
SEDBOX_SITE_METHOD = local
SEDBOX_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
SEDBOX_LICENSE = MIT, Unicode-DFS-2015 (UTF-8 tables)
SEDBOX_LICENSE_FILES = LICENSE libbb/unicode_data.h

SEDBOX_SWITCHES = \
	$(call qstrip,$(BR2_PACKAGE_SEDBOX_SWITCHES)) \
	STATIC=$(if $(BR2_STATIC_LIBS),y,n) \
	DROP_HARDENING=n

# Buildroot strips the whole target folder when it is complete.
define SEDBOX_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D) $(TARGET_CONFIGURE_OPTS) STRIP=true \
		O=build SWITCHES="$(SEDBOX_SWITCHES)" \
		$(call qstrip,$(BR2_PACKAGE_SEDBOX_CONFIG))_defconfig all
endef

# BusyBox replaces no file, so this link wins in either order.
define SEDBOX_INSTALL_TARGET_CMDS
	$(INSTALL) -D -m 0755 $(@D)/build/sedbox $(TARGET_DIR)/bin/sedbox
	ln -sf sedbox $(TARGET_DIR)/bin/sed
endef

$(eval $(generic-package))
