include $(TOPDIR)/rules.mk

PKG_NAME:=sedbox
PKG_VERSION:=0.1.0
PKG_RELEASE:=1
PKG_LICENSE:=MIT Unicode-DFS-2015

SEDBOX_DIR:=$(realpath $(CURDIR)/../../..)
PKG_FILE_DEPENDS:=$(wildcard $(addprefix $(SEDBOX_DIR)/,*.[ch] configs libbb regex scripts views))
PKG_CONFIG_DEPENDS:=CONFIG_SEDBOX_CONFIG CONFIG_SEDBOX_SWITCHES
PKG_BUILD_PARALLEL:=1

include $(INCLUDE_DIR)/package.mk

define Package/sedbox
  SECTION:=utils
  CATEGORY:=Utilities
  TITLE:=Small, fast sed
  ALTERNATIVES:=200:/bin/sed:/usr/bin/sedbox
endef

define Package/sedbox/description
  A small, fast sed that gives GNU sed's results.
  It takes the place of BusyBox's as /bin/sed.
endef

define Package/sedbox/config
	config SEDBOX_CONFIG
		string "Configuration: tiny, initramfs, router, default or full"
		depends on PACKAGE_sedbox
		default "router"

	config SEDBOX_SWITCHES
		string "Changes to it, as in UTF8=y"
		depends on PACKAGE_sedbox
endef

SEDBOX_CONFIG:=$(or $(call qstrip,$(CONFIG_SEDBOX_CONFIG)),router)

MAKE_FLAGS += -C $(SEDBOX_DIR) O=$(PKG_BUILD_DIR) STRIP=true \
	SWITCHES="$(call qstrip,$(CONFIG_SEDBOX_SWITCHES)) STATIC=n"

define Build/Compile
	$(call Build/Compile/Default,$(SEDBOX_CONFIG)_defconfig all)
endef

define Package/sedbox/install
	$(INSTALL_DIR) $(1)/usr/bin
	$(INSTALL_BIN) $(PKG_BUILD_DIR)/sedbox $(1)/usr/bin/
endef

$(eval $(call BuildPackage,sedbox))
