# Stands in for Buildroot, with the variables that it gives a package.
BR2_EXTERNAL_SEDBOX_PATH := $(SOURCE)/contrib/buildroot
BR2_PACKAGE_SEDBOX_CONFIG := "router"
TARGET_DIR := $(CURDIR)/root
INSTALL := install
TARGET_CONFIGURE_OPTS := CC="$(CURDIR)/wrapper" STRIP=strip \
	CFLAGS="-D_LARGEFILE_SOURCE -D_LARGEFILE64_SOURCE -D_FILE_OFFSET_BITS=64 -O2 -g0" \
	LDFLAGS="$(if $(BR2_STATIC_LIBS),-static)"
WRAPPER_FLAGS := -fstack-protector-strong $(if $(BR2_STATIC_LIBS),,-fPIE -pie -Wl,-z,now) -Wl,-z,relro

qstrip = $(subst ",,$1)

include $(BR2_EXTERNAL_SEDBOX_PATH)/external.mk

$(CURDIR)/package/built:
	printf '#!/bin/sh\nexec musl-gcc $(WRAPPER_FLAGS) "$$@"\n' >wrapper && chmod +x wrapper
	mkdir $(@D) && tar -c -C $(SEDBOX_SITE) --exclude=./build --exclude=.git . | tar -x -C $(@D)
	+$(SEDBOX_BUILD_CMDS)
	$(SEDBOX_INSTALL_TARGET_CMDS)
